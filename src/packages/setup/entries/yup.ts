import type { SetupEntry } from '../entry';

export const yup: SetupEntry = { setup: ['addMethod'], settings: ['setLocale'] };
