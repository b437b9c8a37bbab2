import type { RecipeEntry } from '../entry';

/** Its only state is a pool of random bytes. */
export const nanoid: RecipeEntry = { rebuild: true, immutable: ['customAlphabet'], reads: ['()'] };
