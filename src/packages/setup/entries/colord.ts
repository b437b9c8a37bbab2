import type { SetupEntry } from '../entry';

export const colord: SetupEntry = { once: ['extend'] };
