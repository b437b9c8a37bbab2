import type { RecipeEntry } from '../entry';

export const picomatch: RecipeEntry = { rebuild: true, immutable: true };
