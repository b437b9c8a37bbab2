// What the build knows of the values that a package makes.

/** A declared class or interface, by the package whose declarations have it. A global has no package. */
export interface KnownTypes {
  /** A package's name, or a Node built-in without `node:`. */
  module?: string;
  names: readonly string[];
}
