import type { RecipeEntry } from '../entry';

export const lodash: RecipeEntry = {
  rebuild: true,
  immutable: [
    'template',
    'curry',
    'curryRight',
    'partial',
    'partialRight',
    'flow',
    'flowRight',
    'negate',
    'matches',
    'matchesProperty',
    'property',
    'conforms',
    'iteratee',
    'overEvery',
    'overSome',
  ],
};
