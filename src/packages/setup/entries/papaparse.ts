import type { SetupEntry } from '../entry';

/** It is set up by assignment: `Papa.DefaultDelimiter`. */
export const papaparse: SetupEntry = { setup: [] };
