import type { SetupEntry } from '../entry';

export const d3Format: SetupEntry = { settings: ['formatDefaultLocale'] };
