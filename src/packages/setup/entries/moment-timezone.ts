import type { SetupEntry } from '../entry';

export const momentTimezone: SetupEntry = {
  setup: ['defineLocale', 'updateLocale', 'tz.add', 'tz.link', 'tz.load'],
  settings: ['locale', 'lang', 'relativeTimeThreshold', 'relativeTimeRounding', 'tz.setDefault'],
  extends: ['moment'],
  effects: ['moment-timezone'],
};
