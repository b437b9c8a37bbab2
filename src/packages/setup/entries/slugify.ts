import type { SetupEntry } from '../entry';

export const slugify: SetupEntry = { settings: ['extend'] };
