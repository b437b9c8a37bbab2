import type { SetupEntry } from '../entry';

/** It is set up by assignment to `delimiter`, `openDelimiter` and `closeDelimiter`. */
export const ejs: SetupEntry = { setup: [] };
