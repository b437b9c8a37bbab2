/**
 * What we know of a package's set-up. A call is named by the end of its path (`set` for `Decimal.set`), and the call of
 * a default export by `default`. If `setup`, `once` or `settings` is given, a call that no list names is no set-up.
 */
export interface SetupEntry {
  /** Calls that add to the package. A worker makes each again, once. */
  setup?: string[];
  /** The same, where a second call with the same arguments does nothing. */
  once?: string[];
  /** Calls that overwrite. A later one replaces an earlier one that gave the same name or the same options. */
  settings?: string[];
  /** Calls whose effect a worker cannot have, as when the package's state moves on with each use. They warn. */
  unrepeatable?: string[];
  /** Other packages that its set-up changes. */
  extends?: string[];
  /** Its modules that start with one of these change it when they load, even if a name is imported from them. */
  effects?: string[];
  /** Whether importing it for effect changes the built-ins, so that every payload needs it. */
  polyfill?: boolean;
  /** Calls that do to the class in their `target` option what a decorator would. */
  registrations?: string[];
  /** Its decorators are applied again (`repeat`), or leave nothing but metadata and members, which travel anyway. */
  decorators?: 'repeat' | 'metadata';
}

export type SetupEntries = Readonly<Record<string, SetupEntry | undefined>>;
