// The Plan: all that the analysis decides, as plain data. Hosts apply it and decide nothing.
import type { Diagnostic, DiagnosticCode, Location, Severity } from '../diagnostics/types';
import type { RecipeEntry } from '../packages/recipes/entry';
import type { SetupEntry } from '../packages/setup/entry';
import type { ClassFields } from './class-fields';
import type { ManifestClosure } from './forecast';
import type { Summaries } from './summaries';

export interface OperatorDescription {
  /** A package, or a file relative to the project root. Without it the name alone matches. */
  module?: string;
  /** `run`, or `Rdd.map` for a method of that class or interface and of its subtypes. */
  name: string;
  /** The arguments that are shipped. */
  closures?: number[];
  /** What travels as data: arguments, the closure's result, the receiver's first type argument, or all the other arguments. */
  sends?: (number | 'result' | 'elements' | 'arguments')[];
  as?: 'source';
  imports?: boolean;
  /** A closure may also be an object, whose methods of these names the engine calls. */
  methods?: string[];
}

/** What the user tells us of one package. Each key wins over the same key of our table. */
export type PackageEntry = SetupEntry & RecipeEntry;

/** As users write them. */
export interface Options {
  operators?: OperatorDescription[];
  manifest?: string | false;
  rules?: Partial<Record<DiagnosticCode, Severity>>;
  tsconfig?: string;
  packages?: Record<string, PackageEntry>;
}

/** Offsets count UTF-16 units in the analysed text. A node is found by its `end` and its sort; parsers differ on `start`. */
interface NodeRange {
  start: number;
  end: number;
}

export interface Varying {
  /** Stands in for `code`, or a wrap's `after`, where the toolchain's way with class fields matters. */
  variants?: Partial<Record<ClassFields, string>>;
}

/** The code in an edit is plain ES2022. */
export type Edit = NodeRange &
  Varying &
  (
    | {
        /** Replaces the expression (never a parenthesised one) with `before + expression + after`, which is a call. */
        kind: 'wrap';
        before: string;
        after: string;
      }
    | {
        /** Adds statements to a block, namespace body, static block or `case`: after its directives, or a `super()`. */
        kind: 'statements';
        at: number;
        code: string;
      }
    | {
        /** Adds statements after an import declaration. */
        kind: 'following';
        code: string;
      }
    | {
        /** Adds a static block as the first member of a class. */
        kind: 'member';
        at: number;
        code: string;
      }
    | {
        /** Names the function of `export default function () {}`. */
        kind: 'name';
        at: number;
        name: string;
      }
  );

export interface PackageImport {
  module: string;
  /** An export's name, `default`, `*` for the namespace, or `=` for what `require` returns. */
  export: string;
  loader: 'import' | 'require';
}

export interface Rewrite {
  /** `import * as <name> from 'enclose-ts/marks'`, or the same with `require`, goes before every other statement. */
  marks: { name: string; format: 'import' | 'require' };
  /** Statements that follow it. `at` is past the shebang and the directives. */
  prologue: { at: number; code: string } & Varying;
  /** In source order, outer before inner. Of two wraps of one expression, the first is the outer. */
  edits: Edit[];
  /** What the file's marks may ask a worker to load, for a bundler to put in its output. */
  packages?: PackageImport[];
}

export interface FilePlan {
  /** Absent if the file stays as it is. */
  rewrite?: Rewrite;
  diagnostics: Diagnostic[];
}

export interface ShippedCode extends Location {
  endLine: number;
  label: string;
  /** The capture that this is the code of. The closure itself has none. */
  path?: string;
  code: string;
}

export interface ClosurePlan extends Omit<ManifestClosure, 'diagnostics'> {
  endLine: number;
  diagnostics: Diagnostic[];
  code: ShippedCode[];
}

export interface Plan {
  /** By POSIX path relative to the root. A file with no rewrite and no diagnostic is not listed. */
  files: Record<string, FilePlan>;
  /** Sorted by file and position. */
  closures: ClosurePlan[];
  /** Absolute paths of the files that were read beyond `sources`: imported code, declarations, configuration. */
  dependencies: string[];
  /** Only in the plan of a `focus`: the names that a file must mention to call or declare an operator. */
  operatorNames?: string[];
  /** What lets the next analysis redo only a part. Absent if a search gave up, and in the plan of a `focus`. */
  summaries?: Summaries;
}

export interface AnalysisInput {
  /** Absolute and real, like every path here. */
  root: string;
  tsconfig?: string;
  /** The project's files and their decoded text. A file need not exist on disk. */
  sources: ReadonlyMap<string, string>;
  /** The project's own declaration files, which no import need lead to. */
  declarations: string[];
  /** Reads any other file, decoded as `sources` are. */
  readFile(path: string): string | undefined;
  /** The user's own. The built-in descriptions are always added. */
  operators: OperatorDescription[];
  rules: NonNullable<Options['rules']>;
  packages?: Options['packages'];
  /** Plans the closures of these files alone, and no rewrite. */
  focus?: { files: string[] };
  /** A plan with summaries, from the same options and the same files beyond `sources`. What still holds of it is kept. */
  previous?: Plan;
  /** Nothing has changed since the last analysis but what some of the `sources` say. */
  onlyTextsChanged?: boolean;
  onProgress?(done: number, total: number): void;
}

/** Keeps what it has parsed, so that analysing again after an edit is quick. */
export type Analyser = (input: AnalysisInput) => Plan;
