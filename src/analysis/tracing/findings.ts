import type ts from 'typescript';
import type { PackageExport } from '../../runtime/format/definition';
import { remember } from '../memo';
import type { Unit } from '../syntax/nodes';

export interface ImportedValue extends PackageExport {
  fallback: boolean;
}

/** One thing that tracing found, as it is added to the `Findings`. */
export type Finding =
  | { kind: 'units'; node: Unit }
  | { kind: 'classes'; node: ts.ClassLikeDeclaration }
  | { kind: 'bindTargets' | 'reached'; node: ts.Expression }
  | { kind: 'privateMethodReads'; node: ts.PropertyAccessExpression }
  | { kind: 'announced' | 'signed'; node: ts.SourceFile }
  | { kind: 'symbols'; node: ts.CallExpression }
  | { kind: 'returned'; node: ts.Node }
  | { kind: 'carried'; node: ts.SourceFile; value: string }
  | { kind: 'imports'; node: ts.Expression; value: ImportedValue };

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
  /** The functions that shipped code makes and gives back. */
  readonly returned = new Set<ts.Node>();
  /** The calls, names and properties whose values may travel. Those that a package made need a recipe. */
  readonly reached = new Set<ts.Expression>();

  add(finding: Finding): void {
    if (finding.kind === 'imports') this.imports.set(finding.node, finding.value);
    else if (finding.kind === 'carried') {
      remember(this.carried, finding.node, () => new Set<string>()).add(finding.value);
    } else (this[finding.kind] as Set<ts.Node>).add(finding.node);
  }
}
