import type { RecipeEntry } from '../entry';

export const ioTs: RecipeEntry = {
  rebuild: true,
  immutable: true,
  callsOnce: ['recursion'],
  reads: ['decode', 'encode', 'is', 'validate'],
};
