import type { SetupEntry } from '../entry';

export const decimalJs: SetupEntry = { settings: ['set', 'config'] };
