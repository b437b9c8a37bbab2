import type { SetupEntry } from '../entry';

export const mathjs: SetupEntry = { setup: ['createUnit', 'import'] };
