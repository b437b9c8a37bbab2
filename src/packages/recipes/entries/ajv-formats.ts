import type { RecipeEntry } from '../entry';

export const ajvFormats: RecipeEntry = { rebuild: true };
