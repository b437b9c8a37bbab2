import type { SetupEntry } from '../entry';

export const reflectMetadata: SetupEntry = { setup: [], polyfill: true };
