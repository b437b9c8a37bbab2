import type { SetupEntry } from '../entry';

export const timeagoJs: SetupEntry = { settings: ['register'] };
