import type { SetupEntry } from '../entry';

export const mobx: SetupEntry = { settings: ['configure'] };
