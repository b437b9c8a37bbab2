// The form in which we write down how a package's values travel. Nothing here loads a package.

/** Declared classes or interfaces, for the build. */
export interface KnownTypes {
  /** A package's name, or a Node built-in without `node:`. A global has none. */
  module?: string;
  names: readonly string[];
}

/** The result of calling `code` on the other side. Of its arguments, a `Made` or an `Export` is worked out there too. */
export class Made {
  readonly args: unknown[];

  constructor(
    readonly code: string,
    ...args: unknown[]
  ) {
    this.args = args;
  }
}

/** Something that the other side imports. Only a `Sender` makes these. */
export type Export = object;

/** Thrown by a codec. `state` continues the sentence "… cannot travel, because". */
export class Uncarried extends Error {
  constructor(
    readonly state: string,
    readonly fix?: string,
  ) {
    super(state);
  }
}

/** What a codec may ask about the side that packs. */
export interface Sender {
  /** The way to a class or a function that a loaded package exports. */
  find(value: unknown): Export | undefined;
  /** The way to the export of which this function or prototype is a member. */
  findOwner(member: unknown): Export | undefined;
  /** The path of a loaded CommonJS file whose exports pass a test. */
  fileOf(test: (exports: unknown) => boolean): string | undefined;
  /** The first of these modules that a bundle holds for its workers. A bundle has no files. */
  bundled(...modules: string[]): string | undefined;
  /** For where the sender's copy cannot be told by its identity, as in an ES module that no shipped code imports. */
  named(module: string, exported: string): Export;
  isCompiled(fn: unknown): boolean;
  /** The variables that a function closes over, where the platform shows them. */
  variablesOf(fn: unknown): ReadonlyMap<string, unknown>;
}

export interface Encoded {
  /** Gives the function that turns `wire` into the value. Many values share one. */
  decoder: Made;
  /** A primitive, or a new array. Long lists are quick if that holds no `Made`. */
  wire: unknown;
}

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a package's internals, for which it declares no types
export type Foreign = any;

/** How the instances of one class travel in one payload. */
export interface Form {
  /** The own properties that `encode` accounts for. Any others are copied. Without it, it accounts for all. */
  keys?: ReadonlySet<PropertyKey>;
  encode(value: Foreign, keys: (string | symbol)[]): Encoded;
}

export interface PackageValues {
  /** For messages and the manifest. */
  name: string;
  way: 'codec' | 'logger';
  /** Every value of these types travels, if its type arguments do. */
  types?: readonly KnownTypes[];
  /** Whether a value of these types travels depends on its state. */
  uncheckedTypes?: readonly KnownTypes[];
  /** It is asked of each prototype of the sample, nearest first, and must run none of an unknown object's code. */
  isPrototype?(prototype: object, sample: object): boolean;
  /** An instance that this is false for is left to the later ways. */
  accepts?(value: Foreign): boolean;
  formOf?(prototype: Foreign, sender: Sender): Form;
  /** For the functions and classes that the package makes, such as a configured copy of its class. */
  isFunction?(fn: object): boolean;
  remake?(fn: Foreign, sender: Sender): Made;
}
