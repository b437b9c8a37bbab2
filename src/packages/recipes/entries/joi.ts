import type { RecipeEntry } from '../entry';

export const joi: RecipeEntry = { rebuild: true, immutable: true, reads: ['validate', 'validateAsync', 'describe'] };
