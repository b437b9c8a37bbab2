import type { RecipeEntry } from '../entry';

/** Its locales are too much code to read. */
export const faker: RecipeEntry = { rebuild: true };
