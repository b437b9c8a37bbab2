import type { RecipeEntry } from '../entry';

export const joi: RecipeEntry = {
  rebuild: true,
  immutable: true,
  callsOnce: ['alter', 'defaults', 'extend', 'fork'],
  reads: ['validate', 'validateAsync', 'describe'],
};
