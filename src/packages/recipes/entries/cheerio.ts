import type { RecipeEntry } from '../entry';

/** Only `fromURL` uses the network, and it gives a promise. */
export const cheerio: RecipeEntry = { rebuild: true };
