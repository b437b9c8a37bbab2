import type { RecipeEntry } from '../entry';

export const lruCache: RecipeEntry = { rebuild: true };
