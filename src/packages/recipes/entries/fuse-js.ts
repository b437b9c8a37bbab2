import type { RecipeEntry } from '../entry';

export const fuseJs: RecipeEntry = { rebuild: true, reads: ['search'] };
