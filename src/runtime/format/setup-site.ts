// What the compiler says, as JSON, of one place in the project that may set something up.
import type { PackageExport } from './definition';

export interface Place {
  /** `src/dates.ts:4:1`. */
  at: string;
  /** As the user wrote it: `Decimal.set`. */
  label: string;
  /** The user has silenced `sender-only-setup`, or the build has already warned. */
  quiet?: true;
  /** The table does not know the package, so the general rule took it for set-up. */
  guessed?: true;
}

export interface SetupSite extends Place {
  /** Where the path starts. Without one, it starts at the global object. */
  from?: PackageExport;
  /** The keys that lead from there to the wrapped value. */
  keys: string[];
  /** What the code then does, a character for each: `.` reads a member, `(` calls, and a last `=` writes members. */
  moves: string;
  /**
   * - `setup`, `once`, `setting`: a call, as the table's lists of those names describe it;
   * - `mutation`: it counts only on an array, a map or a set;
   * - `decorator`: the moves give a decorator;
   * - `registration`: a call that does to the class in its `target` option what a decorator would;
   * - `metadata`: `Reflect.defineMetadata`.
   */
  kind: 'write' | 'import' | 'setup' | 'once' | 'setting' | 'mutation' | 'decorator' | 'registration' | 'metadata';
  /** The package that it changes, and those whose use brings it along. A polyfill and a global have neither. */
  subject?: string;
  users?: string[];
  /** The wrapped value is a parameter or a member, which may hold something else. */
  uncertain?: true;
  /** The wrapped value may be anywhere within the one that the keys lead to. */
  isInside?: true;
  /** The mark wraps not the value but an object, from which the code reads it by these keys. */
  through?: string[];
  /** For an import: the project's files that it runs before, where a toolchain hoists their imports above its mark. */
  precedes?: string[];
  /** The start came from an `import()`. */
  isLazy?: true;
  /** For an import: the module that it extends, which it expects to be loaded. */
  host?: string;
}

/** The calls that compiled code makes on `enclose-ts/marks` to keep the journal. */
export interface SetupMarks {
  /** Gives a stand-in that does the site's moves on the value, and records them. */
  setup<T>(value: T, site: string): T;
  /** Wraps a call such as `Object.assign(standIn, …)`, and gives the value itself in place of its stand-in. */
  written<T>(result: T): T;
  /** Wraps an assignment to a global by its bare name. */
  assigned<T>(value: T, site: string): T;
  /** Follows an import for effect, or wraps `require` or `import()`. A computed specifier is given again. */
  loaded<T>(value: T, site: string, specifier?: string): T;
  /** Wraps an `import()` at which a site starts. */
  loading<T extends Promise<unknown>>(promise: T, module: string): T;
  /** Wraps a whole decorator of the class with this id. */
  decorating<D>(decorator: D, classId: string): D;
  /** What standard decorators added to the constructor of this class. */
  initialisers(type: object): object | undefined;
  /** Says that a function which was handed to a package has run. */
  ran<T>(value?: T): T | undefined;
}
