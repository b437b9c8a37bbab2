import type { SetupEntry } from '../entry';

export const decimalJsLight: SetupEntry = { settings: ['set', 'config'] };
