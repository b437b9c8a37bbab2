// Tracing across the edge of a file.
import ts from 'typescript';
import type { Target } from '../program/modules';
import type { Resolution } from '../program/workspaces';
import { bindingOf } from '../syntax/bindings';
import { indexOf } from '../syntax/file-index';
import { commonJsExports, importOf, requiredSpecifier } from '../syntax/module-syntax';
import { isAccess, unwrap } from '../syntax/nodes';
import { needDefinition } from './assignments';
import { deepen, type Demand, storeOf } from './demands';
import type { Tracer } from './tracer';

/** Traces an expression that modules alone explain, and says whether it was one. */
export function needImported(tracer: Tracer, node: ts.Expression, demand: Demand): boolean {
  const { modules } = tracer;
  for (let part = node; ; part = unwrap(part.expression)) {
    const target = modules.targetOfExpression(part);
    if (target?.kind === 'package' || (target && part === node)) {
      if (demand.goal === 'ship') notePackage(tracer, part, target);
      needTarget(tracer, target, demand);
      return true;
    }
    if (!isAccess(part)) return false;
  }
}

/** `import('./file')` gives that file's exports. */
export function needDynamicImport(tracer: Tracer, { arguments: [specifier] }: ts.CallExpression, demand: Demand): void {
  if (specifier && ts.isStringLiteralLike(specifier)) {
    needTarget(tracer, tracer.modules.imported({ specifier, export: '*' }), demand);
  }
}

/** Traces one export of an awaited `import('./file')`, and says whether the owner was that. */
export function needAwaitedExport(tracer: Tracer, owner: ts.Node, key: string, demand: Demand): boolean {
  const { modules } = tracer;
  // One step only: every read of a property comes through here.
  const declaration = ts.isIdentifier(owner) ? bindingOf(owner)?.declarations[0] : owner;
  const isConst = declaration && ts.isVariableDeclaration(declaration) && declaration.parent.flags & ts.NodeFlags.Const;
  const held = isConst ? declaration.initializer : owner;
  const origin = held && ts.isExpression(held) ? unwrap(held) : owner;
  const call = ts.isAwaitExpression(origin) ? unwrap(origin.expression) : undefined;
  const isImport = call && ts.isCallExpression(call) && call.expression.kind === ts.SyntaxKind.ImportKeyword;
  const specifier = isImport ? call.arguments[0] : undefined;
  if (!specifier || !ts.isStringLiteralLike(specifier)) return false;
  const target = modules.imported({ specifier, export: key });
  if (target.kind !== 'binding' && target.kind !== 'node') return false;
  needTarget(tracer, target, demand);
  return true;
}

/** A package's value that is held in a variable is known only by its identity, so its import is put on record. */
function notePackage(tracer: Tracer, node: ts.Expression, target: Target): void {
  const binding = ts.isIdentifier(node) ? bindingOf(node) : undefined;
  const specifier = requiredSpecifier(node);
  const source = specifier ? { specifier, export: '=' } : binding && importOf(binding);
  // A workspace's code travels if it was compiled with the project, and is imported otherwise.
  const isWorkspace = target.kind !== 'package' && source && tracer.modules.resolve(source.specifier).importable;
  const exported =
    target.kind === 'package'
      ? target
      : isWorkspace
        ? { module: source.specifier.text, export: source.export }
        : undefined;
  if (!exported) return;
  // Data needs no mark, but only by a mark does the next build see that this package was compiled for it.
  const { source: path, isBuilt } = source ? tracer.modules.resolve(source.specifier) : ({} as Resolution);
  if (isBuilt) tracer.find({ kind: 'signed', node: tracer.modules.fileAt(path!)! });
  const call = source && requiredSpecifier(source.specifier.parent) && (source.specifier.parent as ts.Expression);
  const module = call ? source.specifier.text : exported.module;
  if (call && !tracer.modules.resolve(source.specifier).importable) return;
  const value = { module, export: exported.export, fallback: !!isWorkspace };
  tracer.find({ kind: 'imports', node: call || node, value });
}

export function needTarget(tracer: Tracer, target: Target, demand: Demand): void {
  if (target.kind === 'binding') tracer.need(target.binding, demand);
  if (target.kind === 'node') tracer.need(target.node, demand);
  if (target.kind === 'commonjs') needCommonJs(tracer, target.file, target.key, demand);
  if (target.kind !== 'namespace' || !demand.deep) return;
  const files = new Set([target.file]);
  for (const file of files) {
    for (const exported of tracer.modules.allExported(file)) {
      if (exported.kind === 'namespace') files.add(exported.file);
      else needTarget(tracer, exported, demand);
    }
  }
}

export function needCommonJs(tracer: Tracer, file: ts.SourceFile, key: string | undefined, demand: Demand): void {
  const { definitions, references } = indexOf(file);
  const named = definitions.get(key ?? 'default') ?? [];
  for (const definition of named) {
    needDefinition(tracer, definition, demand);
    if (demand.deep) tracer.watch(definition, storeOf(demand));
  }
  if (key !== undefined && named.length > 0) return;
  const asked = key === undefined ? demand : deepen(demand);
  for (const exported of commonJsExports(file)) tracer.need(exported, asked);
  if (!asked.deep) return;
  for (const name of ['module', 'exports']) {
    for (const reference of references.get(name) ?? []) tracer.watch(reference, storeOf(asked));
  }
}
