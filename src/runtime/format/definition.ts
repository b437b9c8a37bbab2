// What the compiler writes into a mark, as JSON, and what `pack` reads back.

export const DEFINITION_VERSION = 1;

/** The names that the runtime declares around shipped code start with this. */
export const RESERVED_PREFIX = '$enclose_';
/** In a constructor's code: the parent class, bound before the code is evaluated. */
export const PARENT_CLASS = '$enclose_parent';
/** In a constructor's code: `(object) => void`, which gives an object the private names of the class. */
export const ADD_PRIVATE_NAMES = '$enclose_brand';
/** In a constructor's code: by name, `(object, value) => void`, which adds a private field that is `late`. */
export const ADD_LATE_FIELD = '$enclose_late';

/** In a constructor's code: the capture that holds what standard decorators added to it. */
export const INITIALISERS = '$enclose_initialisers';

/** What code does with a value. `{}` means that it only looks at it: `typeof x`, `x === y`, `if (x)`. */
export interface Usage {
  /** It escapes, so anything may be done with it. */
  whole?: true;
  /** It is called. A member is called with its owner as the receiver. */
  call?: true;
  /** `new x()` or `extends x`. */
  construct?: true;
  /** `… instanceof x`. */
  instanceOf?: true;
  /** `x instanceof …`, of a built-in or of a class that travels. */
  classTested?: true;
  /** It is turned into a string, as in `String(x)`. */
  printed?: true;
  /** Of this member, only `'key' in owner` is asked. */
  presence?: true;
  /** This member is assigned; with `only`, its old value is never read. */
  write?: 'only' | 'also';
  members?: MemberUsage[];
  /** It is the receiver of these functions: `f.call(x)`, `f.bind(x)`. */
  receiverOf?: FunctionPath[];
  /** It is an argument of these calls, and needs what the function that each runs needs of its parameter. */
  argumentOf?: Passing[];
}

/** A callee's path may also hold private names, and start at `super` or at `ARGUMENT_ROOT`. `borrowed` is by `call` or `bind`. */
export type Passing = [callee: FunctionPath, index: number, how?: 'new' | 'borrowed'];

/** In the usage of a parameter: the argument itself, as in `context.format(context)`. */
export const ARGUMENT_ROOT = '.';

/** A private name (`#salt`) comes with the id of the class that declares it. */
export type MemberUsage = [key: string, usage: Usage, classId?: string];

/** A capture's name or `this`, then public keys. The function's usage also lists this path. */
export type FunctionPath = [root: string, ...keys: string[]];

/** A free name of the code. */
export type Capture = { name: string } & (
  | {
      /** `scope[name]` is the value. `namespace` is a project module, whose getters are the compiler's. */
      kind: 'value' | 'namespace';
      usage: Usage;
      /** `scope[name]` is a `Reader`, which throws while the variable is uninitialised. */
      late?: true;
      /** Only an `eval` can have declared it. If its `Reader` throws, the name is the worker's global. */
      ifDeclared?: true;
      /** Every call reads it, so there is no point in shipping it uninitialised. */
      certain?: true;
    }
  | {
      /** A variable that some function reassigns. The code says `name.value`; `scope[name]` is a `SharedVariable`. */
      kind: 'shared';
      usage: Usage;
      certain?: true;
    }
  /** A function expression's own name. */
  | { kind: 'self'; usage: Usage }
  /** A package's export. `scope[name]`, if there is one, is a `Reader` of the sender's value. */
  | ({ kind: 'import' } & PackageExport)
  /** A function that loads the project file with this id. `usage` is of what it gives. */
  | { kind: 'module'; id: string; form: ModuleForm; usage: Usage }
  /** The worker's `require`, and a function that stands for its `import()`. */
  | { kind: 'require' | 'dynamic-import' }
);

/** As `require` gives a module, as `import` does, or in a promise. */
export type ModuleForm = 'require' | 'import' | 'dynamic';

/** A whole file, as a function of its `module` and `exports`. Its `refusal` continues "it …". */
export interface ModuleDefinition extends FunctionDefinition {
  commonJs?: true;
}

/** The names that an ES module exports, each with the file or package that it passes on, if any. */
export interface ExportLinks {
  /** Where its packages resolve from. */
  folder: string;
  names: [name: string, from?: PackageExport | { id: string; export: string }][];
  /** It has more, which the build cannot list. */
  isOpen?: true;
}

export interface PackageExport {
  module: string;
  /** An export's name, `default`, `*` for the namespace, or `=` for what `require` returns. */
  export: string;
}

/** In an array, because Babel renames the user's variable to make room for `{ name: function name() { … } }`. */
export type Reader = [get: () => unknown];

/** Only a mark whose code assigns the variable has the setter. */
export type SharedVariable = [get: () => unknown, set?: (value: unknown) => void];

/**
 * Reads a mark's captures from where it was defined. Beside them it may hold:
 * - `this`: an arrow's receiver;
 * - `use strict`: for `sloppy` code, whether the toolchain made it strict after all;
 * - in a class, a reader for each private field: `'#salt': (object) => object.#salt`;
 * - in a class with private instance members, their test: `'#': (object) => #salt in object`;
 * - in a class whose constructor has guards, `'#access'`: a function that gives its `PrivateAccess`;
 * - the anchor that `within` names.
 */
export type Scope = () => Record<string, unknown>;

/** By private name. */
export type PrivateAccess = Record<
  string,
  [get?: (object: object) => unknown, set?: (object: object, value: unknown) => void]
>;

/** A field that was copied at the operator call. */
export interface EnclosedField {
  key: string;
  private?: true;
  /** A name for the copy that is free in the code. */
  name: string;
  /** Where the code says `this.key`, and whether it calls it there. */
  spans: [start: number, end: number, called?: true][];
}

/** The members of classes that code may reach without spelling them, as `visitor[name]()` and `{ ...Color }` do. */
export interface UnnamedMembers {
  /** The values of keys whose type lists them. */
  names?: string[];
  /** It may call any method of the classes with these ids, or of every class. */
  methodsOf?: string[] | true;
  /** It may read any static field of these. */
  staticsOf?: string[];
  /** And of any class that is used whole. */
  staticsOfAny?: true;
}

export interface FunctionDefinition {
  /** `src/job.ts:4:49`, relative to the project root. */
  at: string;
  /** For messages and stacks: `Job.run`. */
  label: string;
  /**
   * - `arrow`: an expression, in which `this` and `super` are left as written;
   * - `function`: an anonymous function expression;
   * - `method`, `get`, `set`: a member of an object literal, always named `_`;
   * - `class`: an anonymous class expression with only the constructor and the instance fields.
   */
  form: 'arrow' | 'function' | 'method' | 'get' | 'set' | 'class';
  code: string;
  /** Statements that declare helpers for the code. */
  prelude?: string;
  sloppy?: true;
  /** Async or a generator: the `prototype` and the parent that it has on the sender are the toolchain's. */
  coroutine?: true;
  captures: Capture[];
  /** An arrow's use of `scope.this`; for the other forms, of the receiver that they are called with. */
  this?: Usage;
  /** Members that are looked up from the parent of the home object, with `this` as the receiver. */
  super?: Usage;
  /**
   * The class whose private names the code mentions, or whose `super` an arrow uses. `scope[anchor]()` gives that class
   * if it is `named`, and else perhaps a subclass or an instance. A member of the class itself needs no anchor.
   */
  within?: { classId: string; anchor?: string; named?: true; static?: true; privateNames?: true };
  /** An argument that has no usage here is used whole. */
  parameters?: Usage[];
  fields?: EnclosedField[];
  unnamed?: UnnamedMembers;
  /** Why it cannot be shipped, and the fix. Then `code` is empty. */
  refusal?: string;
}

export interface MemberDefinition extends FunctionDefinition {
  /** Absent if it is computed: see `key` in the marks. */
  key?: string;
  static?: true;
  private?: true;
  /** Decorators may have replaced it: see `decorator` in the marks. */
  decorated?: true;
}

export interface PrivateName {
  name: string;
  kind: 'field' | 'method' | 'accessor';
  static?: true;
  /** A field that the constructor's code adds by itself, since an earlier initialiser may try to read it. */
  late?: true;
}

export interface ObjectDefinition {
  /** Only the methods and accessors that something shipped can reach, in source order. */
  members: MemberDefinition[];
}

export interface ClassDefinition extends ObjectDefinition {
  id: string;
  at: string;
  label: string;
  /** Absent when only members are shipped. It extends `PARENT_CLASS` if the class is derived. */
  construct?: FunctionDefinition;
  derived?: true;
  /** `scope.extends()` gives the parent as written, where a toolchain may have put a wrapper in its place. */
  parentInScope?: true;
  privateNames?: PrivateName[];
  decorated?: true;
}

/** A definition as it stands in compiled code. */
export type Versioned<Definition> = Definition & { v: number };

export interface SourceOptions {
  /** `false` if the other side has no module loader. */
  imports?: false;
  /** An object with some of these methods is shipped as a closure too. */
  methods?: string[];
  /** Later arguments may change the captures, so they are read when the engine asks for the source. */
  lazy?: true;
}

/** The calls that compiled code makes on `enclose-ts/marks`. Those that wrap a value return it, unchanged to the eye. */
export interface Marks {
  /** Marks a function with a `FunctionDefinition`. */
  fn<F>(fn: F, definition: string, scope?: Scope): F;
  /** The same at an operator call. `copy` returns the definition's `fields`, in order, and is not run if that would run a getter. */
  closure<F>(fn: F, definition: string, scope: Scope, copy: () => unknown[]): F;
  /** Marks the members of an object literal with an `ObjectDefinition`. */
  object<T>(object: T, definition: string, scope?: Scope): T;
  /** Marks a class and its members with a `ClassDefinition`, from its first static block. */
  type(type: unknown, definition: string, scope?: Scope): void;
  /** Wraps the computed key of the function at this position. Returns it as a property key. */
  key(value: unknown, at: string): PropertyKey;
  /** Gives an anonymous function the name that it would have taken from its computed key. */
  named<F>(fn: F, at: string): F;
  /** Wraps what may overwrite a literal's method (`{ m() {}, ...rest }`), so that `object` marks none of its functions. */
  foreign<T>(value: T): T;
  /** Wraps a private method that is read as a value, `this.#step`, since no static block can reach it. */
  privateMethod<F>(method: F, anchor: unknown, classId: string, name: string, named?: boolean): F;
  /** In a constructor: whether the runtime wants a blank instance, for which the user's code must not run. */
  isBlank(): false | never[];
  /** Wraps `isBlank() || value` around a field's initialiser or an argument of `super()`. */
  guard<T>(value: T): T;
  /** Wraps the innermost decorator of a member (by its index) or of the class (-1), to see what it is given. */
  decorator<D>(decorator: D, classId: string, member: number): D;
  /** `bindable(f).bind(receiver)` is `f.bind(receiver)`, and remembers the parts. */
  bindable<F>(target: F): F;
  /** Says that a file has begun to run. An ES module has `ExportLinks`, and `read` gives a `Reader` of each other export. */
  announce(id: string, read: () => unknown, links?: string): void;
  /** Wraps the value of an `export default` that has no variable. */
  exported<T>(value: T, id: string): T;
  /** Keeps the `ModuleDefinition` of a file that may not be loaded when a closure that imports it is packed. */
  carried(id: string, definition: string): void;
  /** Wraps a call of `Symbol`. */
  symbol<S>(symbol: S): S;
  /** Says that a value came from a package. With `fallback`, that counts only for functions that have no mark. */
  imported(read: () => unknown, module: string, exported: string, fallback?: boolean, folder?: string): void;
  /** `imported`, around a call of `require`. */
  required<T>(value: T, module: string, fallback?: boolean, folder?: string): T;
  /** Hands over a `PageBundle`: the packages of a closure that runs where there is no module loader. */
  packages(bundle: string): void;
  /** Wraps the argument of an operator that calls `String(fn)`. What is not marked passes through. */
  source<T>(closure: T, options?: SourceOptions): T;
}
