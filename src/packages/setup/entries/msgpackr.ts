import type { SetupEntry } from '../entry';

export const msgpackr: SetupEntry = { setup: ['addExtension'] };
