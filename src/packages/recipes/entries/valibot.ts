import type { RecipeEntry } from '../entry';

export const valibot: RecipeEntry = {
  rebuild: true,
  immutable: true,
  lateSetup: true,
  reads: ['parse', 'parseAsync', 'safeParse', 'safeParseAsync'],
  mutable: ['cache', 'cacheAsync'],
};
