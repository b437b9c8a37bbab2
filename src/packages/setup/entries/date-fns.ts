import type { SetupEntry } from '../entry';

export const dateFns: SetupEntry = { settings: ['setDefaultOptions'] };
