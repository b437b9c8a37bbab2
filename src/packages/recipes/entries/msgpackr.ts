import type { RecipeEntry } from '../entry';

/** Its native part keeps no state. */
export const msgpackr: RecipeEntry = { rebuild: true };
