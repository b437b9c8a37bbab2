import type { SetupEntry } from '../entry';

/** It is set up by assignment to `tags` and `escape`. */
export const mustache: SetupEntry = { setup: [] };
