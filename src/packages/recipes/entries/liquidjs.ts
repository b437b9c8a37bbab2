import type { RecipeEntry } from '../entry';

export const liquidjs: RecipeEntry = {
  rebuild: true,
  reads: ['parseAndRender', 'parseAndRenderSync', 'render', 'renderSync'],
};
