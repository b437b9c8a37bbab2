import type { RecipeRules } from '../../runtime/recipes/site';

/** What we know of the values that a package makes. */
export interface RecipeEntry extends RecipeRules {
  /** Whether a worker may make its calls again. Without this, it may unless the package's code can open connections. */
  rebuild?: boolean;
}
