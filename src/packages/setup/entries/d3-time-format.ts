import type { SetupEntry } from '../entry';

export const d3TimeFormat: SetupEntry = { settings: ['timeFormatDefaultLocale'] };
