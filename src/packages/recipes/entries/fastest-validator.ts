import type { RecipeEntry } from '../entry';

export const fastestValidator: RecipeEntry = { rebuild: true, immutable: ['compile'], reads: ['()'] };
