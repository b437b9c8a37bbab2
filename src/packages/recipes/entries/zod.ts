import type { RecipeEntry } from '../entry';

export const zod: RecipeEntry = {
  rebuild: true,
  immutable: true,
  mutable: ['registry'],
  reads: ['parse', 'parseAsync', 'safeParse', 'safeParseAsync', 'spa', 'decode', 'encode', 'safeDecode', 'safeEncode'],
};
