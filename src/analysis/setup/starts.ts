// Finds the expressions that stand for a package's export or a global, under whatever name the project gave them.
import ts from 'typescript';
import { memoize, remember } from '../memo';
import { isGlobal } from '../origins/calls';
import { memoizeByFile } from '../program/by-file';
import type { Modules } from '../program/modules';
import { OWN_PACKAGE, packageNameOf } from '../program/resolver';
import { referencesTo, statementOf, topLevelBindings } from '../syntax/bindings';
import { indexOf } from '../syntax/file-index';
import { importOf, requiredSpecifier } from '../syntax/module-syntax';
import { isFunctionLiteral, keyOf, unwrap, wrapped } from '../syntax/nodes';
import { accessOn, invocationOf, writeOf } from '../syntax/roles';
import { aliasesOf, startsBoundBy } from './aliases';
import type { Start } from './start';

const GLOBAL_OBJECTS = new Set(['globalThis', 'global', 'window', 'self']);
const PLATFORM_OBJECTS = new Set(['crypto', 'performance', 'navigator']);

const canBeSetUp = (module: string): boolean =>
  packageNameOf(module) !== OWN_PACKAGE && !/^(?:node:)?(?:process|console)$/.test(module);

/** `await import('dayjs')`, or the parameter in `import('dayjs').then((module) => …)`. */
function lazyStarts(modules: Modules, specifier: ts.StringLiteralLike): Start[] {
  const call = specifier.parent;
  if (!ts.isCallExpression(call) || call.expression.kind !== ts.SyntaxKind.ImportKeyword) return [];
  if (!canBeSetUp(specifier.text) || !modules.resolve(specifier).importable) return [];
  const start: Start = { node: call, from: { module: specifier.text, export: '*' }, loadedBy: call, keys: [] };
  const { parent } = wrapped(call);
  if (ts.isAwaitExpression(parent)) return [{ ...start, node: parent }];
  const then = accessOn(call);
  const chained = then && keyOf(then) === 'then' ? invocationOf(then) : undefined;
  const callback = chained && ts.isCallExpression(chained) && chained.arguments[0] && unwrap(chained.arguments[0]);
  const parameter = callback && isFunctionLiteral(callback) && callback.parameters[0];
  return parameter ? startsBoundBy(modules, parameter, start) : [];
}

function packageStarts(modules: Modules, file: ts.SourceFile): Start[] {
  const starts: Start[] = [];
  const add = (node: ts.Expression, target: ReturnType<typeof modules.targetOfExpression>): void => {
    if (target?.kind !== 'package' || !canBeSetUp(target.module)) return;
    starts.push({ node, from: { module: target.module, export: target.export }, importedBy: node, keys: [] });
  };
  for (const binding of topLevelBindings(file)) {
    if (!importOf(binding) || ts.isVariableStatement(statementOf(binding.declarations[0]))) continue;
    const target = modules.targetOf(binding);
    if (target.kind === 'package') for (const reference of referencesTo(binding)) add(reference, target);
  }
  for (const specifier of indexOf(file).specifiers) {
    const { parent } = specifier;
    starts.push(...lazyStarts(modules, specifier));
    if (requiredSpecifier(parent)) add(parent as ts.Expression, modules.targetOfExpression(parent as ts.Expression));
  }
  return starts;
}

/** `Object.keys(x)` and `new Map()` are nearly all of a built-in's uses, and none needs its scope looked up. */
function mayLeadToWrite(node: ts.Expression): boolean {
  const access = accessOn(node);
  const { parent } = wrapped(access ?? node);
  const isInvoked =
    (ts.isCallExpression(parent) || ts.isNewExpression(parent)) && parent.expression === wrapped(access ?? node);
  return !isInvoked || (!!access && keyOf(access) === 'defineMetadata');
}

const globalStarts = memoize((file: ts.SourceFile): Start[] =>
  [...indexOf(file).references].flatMap(([name, references]): Start[] => {
    const isObject = GLOBAL_OBJECTS.has(name);
    const isKnown = isObject || PLATFORM_OBJECTS.has(name) || (/^[A-Z]/.test(name) && name in globalThis);
    const candidates = references.filter((node) => (isKnown && mayLeadToWrite(node)) || writeOf(node));
    return candidates.filter(isGlobal).map((node) => ({
      node,
      keys: isObject ? [] : [name],
      ...(isObject && name !== 'globalThis' && { uncertain: true }),
    }));
  }),
);

/** Past this many paths from one export to one expression, as a recursion has, the run time searches. */
const MAX_PATHS = 4;
const MAX_ORIGINS = 16;

const isSameOrigin = ({ from }: Start, other: Start): boolean =>
  from?.module === other.from?.module && from?.export === other.from?.export;

/** What the alias adds to the starts that its expression already is. A helper's parameter may be several. */
function addedBy(alias: Start, known: Start[]): Start | undefined {
  if (known.some(({ uncertain }) => !uncertain)) return undefined;
  if (!alias.uncertain) return alias;
  const related = known.filter((it) => isSameOrigin(it, alias));
  const covers = ({ keys, isInside }: Start): boolean =>
    keys.every((key, at) => key === alias.keys[at]) &&
    (!!isInside || (!alias.isInside && keys.length === alias.keys.length));
  if (related.some(covers)) return undefined;
  if (alias.from && related.length >= MAX_PATHS) return { ...alias, keys: [], isInside: true };
  return (related.length > 0 && alias.from) || known.filter((it) => !it.from === !alias.from).length < MAX_ORIGINS
    ? alias
    : undefined;
}

const startsIn = memoizeByFile((modules, file) => [...packageStarts(modules, file), ...globalStarts(file)]);

export function findStarts(modules: Modules): Start[] {
  const starts = modules.files.flatMap((file) => startsIn(modules, file));
  const byNode = new Map<ts.Node, Start[]>(starts.map((start) => [start.node, [start]]));
  for (const start of starts) {
    for (const alias of aliasesOf(modules, start)) {
      const known = remember(byNode, alias.node, (): Start[] => []);
      const added = addedBy(alias, known);
      if (!added) continue;
      known.push(added);
      starts.push(added);
    }
  }
  return starts.filter((start) => !start.uncertain || byNode.get(start.node)!.every(({ uncertain }) => uncertain));
}
