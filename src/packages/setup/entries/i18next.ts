import type { SetupEntry } from '../entry';

export const i18next: SetupEntry = {
  setup: [
    'use',
    'init',
    'addResource',
    'addResources',
    'addResourceBundle',
    'removeResourceBundle',
    'loadNamespaces',
    'loadLanguages',
    'formatter.add',
    'formatter.addCached',
  ],
  settings: ['changeLanguage', 'setDefaultNamespace'],
};
