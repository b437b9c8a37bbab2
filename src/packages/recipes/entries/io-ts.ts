import type { RecipeEntry } from '../entry';

export const ioTs: RecipeEntry = { rebuild: true, immutable: true, reads: ['decode', 'encode', 'is', 'validate'] };
