/** What we know of the values that a package makes. */
export interface RecipeEntry extends RecipeRules {
  /** Whether a worker may make its calls again. Without this, it may unless the package's code can open connections. */
  rebuild?: boolean;
}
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
