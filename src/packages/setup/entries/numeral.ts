import type { SetupEntry } from '../entry';

export const numeral: SetupEntry = {
  setup: ['register', 'reset'],
  settings: ['locale', 'defaultFormat', 'zeroFormat', 'nullFormat'],
  effects: ['numeral/locales'],
};
