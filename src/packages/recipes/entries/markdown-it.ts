import type { RecipeEntry } from '../entry';

export const markdownIt: RecipeEntry = { rebuild: true, reads: ['render', 'renderInline'] };
