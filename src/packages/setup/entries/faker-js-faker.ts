import type { SetupEntry } from '../entry';

/** A seeded generator moves on with each value that the sender draws. */
export const fakerJsFaker: SetupEntry = { settings: ['setDefaultRefDate'], unrepeatable: ['seed'] };
