// What the compiler writes, as JSON, at a call that may make or change a package's value.
import type { RecipeRules } from '../../packages/recipes/entry';

/** Why a package's calls are not made again: what its code can reach, or the `packages` option. */
export type Barrier = `uses ${string}` | `has ${string}` | 'option';

export interface Source extends RecipeRules {
  package: string;
  barrier?: Barrier;
}

export interface Site {
  /** `src/job.ts:4:49`. */
  at: string;
  /** The name of what is called. */
  name: string;
  /** Present where the callee may be a package's export. */
  source?: Source;
  /** The keys that lead from the import to what the mark wraps. */
  path?: string[];
  /** The result is not used, so the call is made for what it changes. */
  isStatement?: true;
  /** The declaration that the call initialises, written with `perWorker`, and how the value is then read. */
  perWorker?: [declaration: string, use: string];
}

export const CALL_OF_THE_VALUE = '()';

export const makesImmutable = ({ immutable, mutable }: RecipeRules, name: string): boolean =>
  immutable === true ? name !== CALL_OF_THE_VALUE && !mutable?.includes(name) : !!immutable?.includes(name);
