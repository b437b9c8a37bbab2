import type { RecipeEntry } from '../entry';

export const superstruct: RecipeEntry = {
  rebuild: true,
  immutable: true,
  callsOnce: ['lazy'],
  reads: ['assert', 'create', 'is', 'mask', 'validate'],
};
