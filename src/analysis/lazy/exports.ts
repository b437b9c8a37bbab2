// The values that an ES module exports, and where each is to be found.
import ts from 'typescript';
import type { Modules } from '../program/modules';
import { type Binding, bindingOf, isConstant } from '../syntax/bindings';
import { hasModuleSyntax } from '../syntax/file-index';
import { commonJsExports, exportsOf, type Import, importOf } from '../syntax/module-syntax';
import { hasModifier, isErased } from '../syntax/nodes';

/** A variable of the file, another module's export, or what follows `export default` without a name. */
export type Export = { local: string } | Import | { node: ts.Node };

export const isCommonJs = (file: ts.SourceFile): boolean => commonJsExports(file).length > 0 || !hasModuleSyntax(file);

/** Whether a declaration leaves a value behind, whichever toolchain compiles it. */
export function makesValue(node: ts.Node): boolean {
  if (ts.isEnumDeclaration(node)) return !hasModifier(node, ts.SyntaxKind.ConstKeyword);
  if (ts.isModuleBlock(node)) return node.statements.some(makesValue);
  return !isErased(node) && (!ts.isModuleDeclaration(node) || (!!node.body && makesValue(node.body)));
}

/** False for a name that turns out to be a type. */
export function importsValue(modules: Modules, entry: Import): boolean {
  const target = modules.imported(entry);
  if (target.kind === 'binding') return target.binding.declarations.some(makesValue);
  return target.kind !== 'unknown' || !/\.[cm]?tsx?$/.test(modules.resolve(entry.specifier).source ?? '');
}

function exportFor(modules: Modules, entry: Binding | Import | ts.Node): Export | undefined {
  if ('specifier' in entry) return importsValue(modules, entry) ? entry : undefined;
  if ('scope' in entry) {
    const imported = importOf(entry);
    if (imported && imported.export !== '=' && !ts.isBindingElement(entry.declarations[0])) {
      return exportFor(modules, imported);
    }
    return entry.declarations.some(makesValue) ? { local: entry.name } : undefined;
  }
  if (!ts.isIdentifier(entry)) return { node: entry };
  const binding = bindingOf(entry);
  if (binding && isConstant(binding)) return exportFor(modules, binding);
  return binding || entry.text in globalThis ? { node: entry } : undefined;
}

/** Sorted by name, as a namespace has them. Nothing, if it passes on all of a module whose names only running it tells. */
export function valueExportsOf(
  modules: Modules,
  file: ts.SourceFile,
  above: ts.SourceFile[] = [],
): Map<string, Export> | undefined {
  const { named, stars } = exportsOf(file);
  const found = new Map<string, Export>();
  for (const specifier of stars) {
    const target = modules.imported({ specifier, export: '*' });
    const isTypesOnly = target.kind === 'unknown' && !!modules.resolve(specifier).types;
    if (isTypesOnly || (target.kind === 'namespace' && above.includes(target.file))) continue;
    const inner = target.kind === 'namespace' && valueExportsOf(modules, target.file, [...above, file]);
    if (!inner) return undefined;
    for (const name of inner.keys()) if (name !== 'default') found.set(name, { specifier, export: name });
  }
  for (const [name, entry] of named) {
    const value = exportFor(modules, entry);
    if (value) found.set(name, value);
  }
  return new Map([...found].sort(([a], [b]) => (a < b ? -1 : 1)));
}
