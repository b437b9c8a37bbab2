import type { SetupEntry } from '../entry';

/** Called for effect, it replaces `Math.random` with a generator that then moves on. */
export const seedrandom: SetupEntry = { setup: [], unrepeatable: ['default'] };
