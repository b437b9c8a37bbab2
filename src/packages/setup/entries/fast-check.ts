import type { SetupEntry } from '../entry';

export const fastCheck: SetupEntry = { settings: ['configureGlobal'], setup: ['resetConfigureGlobal'] };
