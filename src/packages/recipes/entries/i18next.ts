import type { RecipeEntry } from '../entry';

export const i18next: RecipeEntry = { rebuild: true, reads: ['t', 'exists'], finishes: ['init', 'changeLanguage'] };
