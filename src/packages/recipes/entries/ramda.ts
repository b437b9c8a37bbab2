import type { RecipeEntry } from '../entry';

export const ramda: RecipeEntry = { rebuild: true };
