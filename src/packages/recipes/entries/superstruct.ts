import type { RecipeEntry } from '../entry';

export const superstruct: RecipeEntry = {
  rebuild: true,
  immutable: true,
  reads: ['assert', 'create', 'is', 'mask', 'validate'],
};
