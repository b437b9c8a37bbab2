import type { SetupEntry } from '../entry';

export const proj4: SetupEntry = { settings: ['defs'] };
