import type { SetupEntry } from '../entry';

export const showdown: SetupEntry = {
  setup: ['resetOptions', 'removeExtension', 'resetExtensions', 'setFlavor'],
  settings: ['setOption', 'extension', 'subParser'],
};
