import type { SetupEntry } from '../entry';

/** It changes `process.env`, which threads see and no payload holds. */
export const dotenv: SetupEntry = { setup: [] };
