import type { SetupEntry } from '../entry';

export const javascriptTimeAgo: SetupEntry = {
  setup: ['addDefaultLocale', 'addLabels'],
  once: ['addLocale'],
  settings: ['setDefaultLocale'],
  effects: ['javascript-time-ago/load-all-locales'],
};
