import type { SetupEntry } from '../entry';

export const zod: SetupEntry = { settings: ['config', 'setErrorMap'] };
