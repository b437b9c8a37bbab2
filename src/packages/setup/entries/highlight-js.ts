import type { SetupEntry } from '../entry';

export const highlightJs: SetupEntry = {
  setup: ['registerAliases', 'unregisterLanguage', 'addPlugin'],
  settings: ['registerLanguage', 'configure', 'safeMode', 'debugMode'],
};
