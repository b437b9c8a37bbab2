import type { SetupEntry } from '../entry';

/** It is set up by assignment to `settings`. */
export const accounting: SetupEntry = { setup: [] };
