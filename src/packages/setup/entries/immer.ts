import type { SetupEntry } from '../entry';

export const immer: SetupEntry = {
  once: ['enableMapSet', 'enablePatches'],
  settings: ['setAutoFreeze', 'setUseStrictShallowCopy'],
};
