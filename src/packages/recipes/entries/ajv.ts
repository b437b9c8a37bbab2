import type { RecipeEntry } from '../entry';

export const ajv: RecipeEntry = {
  rebuild: true,
  immutable: ['compile'],
  reads: ['()', 'errorsText'],
  scratch: ['errors'],
};
