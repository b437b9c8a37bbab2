import type { SetupEntry } from '../entry';

export const numbro: SetupEntry = {
  setup: ['registerLanguage'],
  settings: ['setLanguage', 'setDefaults', 'zeroFormat'],
};
