import type { SetupEntry } from '../entry';

export const bignumberJs: SetupEntry = { settings: ['set', 'config'] };
