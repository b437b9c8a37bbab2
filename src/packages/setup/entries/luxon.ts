import type { SetupEntry } from '../entry';

/** It is set up by assignment to `Settings`. */
export const luxon: SetupEntry = { setup: [] };
