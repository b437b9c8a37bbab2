import type { SetupEntry } from '../entry';

export const marked: SetupEntry = { setup: ['use'], settings: ['setOptions', 'options'] };
