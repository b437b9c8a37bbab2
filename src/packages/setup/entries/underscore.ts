import type { SetupEntry } from '../entry';

/** `templateSettings` is set up by assignment. */
export const underscore: SetupEntry = { settings: ['mixin'] };
