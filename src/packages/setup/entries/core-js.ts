import type { SetupEntry } from '../entry';

export const coreJs: SetupEntry = { setup: [], polyfill: true };
