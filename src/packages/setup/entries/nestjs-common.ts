import type { SetupEntry } from '../entry';

/** `Logger`'s levels travel with each logger. */
export const nestjsCommon: SetupEntry = { setup: [], decorators: 'metadata' };
