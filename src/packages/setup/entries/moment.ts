import type { SetupEntry } from '../entry';

export const moment: SetupEntry = {
  setup: ['defineLocale', 'updateLocale'],
  settings: ['locale', 'lang', 'relativeTimeThreshold', 'relativeTimeRounding', 'tz.setDefault'],
  effects: ['moment/locale/', 'moment/min/locales'],
};
