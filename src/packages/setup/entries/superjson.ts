import type { SetupEntry } from '../entry';

export const superjson: SetupEntry = {
  setup: ['registerClass', 'registerCustom', 'registerSymbol', 'allowErrorProps'],
};
