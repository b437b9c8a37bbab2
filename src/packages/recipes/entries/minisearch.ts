import type { RecipeEntry } from '../entry';

export const minisearch: RecipeEntry = { rebuild: true, reads: ['autoSuggest', 'has', 'search'] };
