import type { SetupEntry } from '../entry';

/** Its calls are actions. */
export const fsExtra: SetupEntry = { setup: [] };
