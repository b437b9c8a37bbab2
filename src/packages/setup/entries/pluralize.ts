import type { SetupEntry } from '../entry';

export const pluralize: SetupEntry = {
  setup: ['addPluralRule', 'addSingularRule', 'addIrregularRule', 'addUncountableRule'],
};
