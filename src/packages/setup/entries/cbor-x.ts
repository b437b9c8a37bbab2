import type { SetupEntry } from '../entry';

export const cborX: SetupEntry = { setup: ['addExtension'] };
