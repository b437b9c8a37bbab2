import type { RecipeEntry } from '../entry';

export const zod: RecipeEntry = {
  rebuild: true,
  immutable: true,
  callsOnce: ['lazy'],
  lateSetup: true,
  mutable: ['registry'],
  reads: ['parse', 'parseAsync', 'safeParse', 'safeParseAsync', 'spa', 'decode', 'encode', 'safeDecode', 'safeEncode'],
};
