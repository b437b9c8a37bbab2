import type { SetupEntry } from '../entry';

/** It is set up by assignment: `Big.DP = 5`. */
export const bigJs: SetupEntry = { setup: [] };
