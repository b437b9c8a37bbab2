import type { RecipeEntry } from '../entry';

export const handlebars: RecipeEntry = { rebuild: true, immutable: ['compile'], reads: ['()'], lateSetup: true };
