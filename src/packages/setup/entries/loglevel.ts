import type { SetupEntry } from '../entry';

export const loglevel: SetupEntry = {
  settings: ['setLevel', 'setDefaultLevel'],
  setup: ['enableAll', 'disableAll', 'resetLevel', 'rebuild'],
};
