// What the compiler writes, as JSON, at a call that may make or change a package's value.

/** What is known of the values that a package makes. A name is a function's or a method's, and `()` is a call of the value. */
export interface RecipeRules {
  /** The calls whose results never change, or `true` for all. */
  immutable?: true | string[];
  /** The exceptions to `immutable: true`. */
  mutable?: string[];
  /** The calls that leave a value as it is, and give only data. They are not recorded. */
  reads?: string[];
  /** Properties in which a value leaves the outcome of its last call. They travel as data. */
  scratch?: string[];
  /** The immutable calls that run a function that they are given once, and keep what it gave. */
  callsOnce?: string[];
  /** The calls that give a promise, but have done their work when they return. */
  finishes?: string[];
  /** Its values read the package's set-up when they are used, so set-up after their making leaves them the same. */
  lateSetup?: boolean;
}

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
