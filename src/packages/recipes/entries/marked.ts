import type { RecipeEntry } from '../entry';

export const marked: RecipeEntry = { rebuild: true };
