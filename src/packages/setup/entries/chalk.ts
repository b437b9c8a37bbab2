import type { SetupEntry } from '../entry';

/** It is set up by assignment to `level`. */
export const chalk: SetupEntry = { setup: [] };
