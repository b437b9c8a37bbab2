import type ts from 'typescript';
import type { PackageExport } from '../../runtime/format/definition';
import type { Unit } from '../syntax/nodes';

export interface ImportedValue extends PackageExport {
  fallback: boolean;
}

/** What the rewrite must mark. */
export class Findings {
  readonly units = new Set<Unit>();
  /** Classes that travel, if only as the holder of their statics or private names. */
  readonly classes = new Set<ts.ClassLikeDeclaration>();
  /** The `f` of each `f.bind(…)`. */
  readonly bindTargets = new Set<ts.Expression>();
  readonly privateMethodReads = new Set<ts.PropertyAccessExpression>();
  /** The files that tell `pack` when they are loaded. */
  readonly announced = new Set<ts.SourceFile>();
  /** For each file, the paths of those whose code it holds, in case they are not. */
  readonly carried = new Map<ts.SourceFile, Set<string>>();
  /** The entries of built workspaces, which import the marks even if they need none. */
  readonly signed = new Set<ts.SourceFile>();
  /** The calls of `Symbol`. */
  readonly symbols = new Set<ts.CallExpression>();
  /** Expressions that name a package's export, and calls of `require`. */
  readonly imports = new Map<ts.Expression, ImportedValue>();
}
