// The marks that record packages' calls. Each wraps what is called, so the project's expressions stay where they are.
import ts from 'typescript';
import type { Site } from '../../runtime/format/recipe-site';
import { jsonLiteral } from '../code/literals';
import { printExpression } from '../code/print';
import type { Contain } from '../locations/contain';
import type { Locations } from '../locations/locations';
import type { Modules } from '../program/modules';
import { type Call, calleeOf, isCall, isStatement } from '../recipes/calls';
import type { RecordedCall, Recordings } from '../recipes/recordings';
import { isAccess, keyOf, rootOf, unwrap } from '../syntax/nodes';
import type { FileEdits } from './file-edits';
import { perWorkerFor } from './per-worker';

/** Within a call, `a?.b` of `a?.b.c()` would no longer skip the rest of the chain. */
function canWrap(node: ts.Expression): boolean {
  const { parent } = node;
  const skipsRest =
    ts.isOptionalChain(node) &&
    ts.isOptionalChain(parent) &&
    !('questionDotToken' in parent && parent.questionDotToken);
  const isDecorator = ts.findAncestor(
    parent,
    (it) => ts.isDecorator(it) || !((isAccess(it) || isCall(it)) && it.getStart() === node.getStart()),
  );
  return (
    !skipsRest &&
    !(isDecorator && ts.isDecorator(isDecorator)) &&
    node.kind !== ts.SyntaxKind.SuperKeyword &&
    node.kind !== ts.SyntaxKind.ImportKeyword
  );
}

function publicKeyOf(access: ts.PropertyAccessExpression | ts.ElementAccessExpression): string | undefined {
  const key = keyOf(access);
  return key?.startsWith('#') || key === '__proto__' ? undefined : key;
}

/** The import that `z.coerce` starts from, and the keys from there. */
function importIn(modules: Modules, expression: ts.Expression): { code: string; path: string[] } | undefined {
  const path: string[] = [];
  let node = expression;
  for (; modules.targetOfExpression(node)?.kind !== 'package'; node = unwrap(node.expression)) {
    if (!isAccess(node) || keyOf(node) === undefined) return undefined;
    path.unshift(keyOf(node)!);
  }
  return ts.isIdentifier(rootOf(node)) ? { code: printExpression(node), path } : undefined;
}

function markCall(modules: Modules, locations: Locations, edits: FileEdits, call: Call, recorded: RecordedCall): void {
  const { name, source, mayBeRefused } = recorded;
  const callee = unwrap(calleeOf(call));
  const isMethod = isAccess(callee) && !ts.isNewExpression(call);
  const key = isMethod ? publicKeyOf(callee) : undefined;
  const target = isMethod ? unwrap(callee.expression) : callee;
  if ((isMethod && key === undefined) || !canWrap(target)) return;
  const start = source && importIn(modules, target);
  // Set-up may wrap the import of a statement too, and then the mark is given a stand-in for it.
  const imported = start && (start.path.length > 0 || isStatement(call)) ? start : undefined;
  const site: Site = {
    at: locations.positionOf(call),
    name,
    source,
    path: imported?.path,
    isStatement: isStatement(call) || undefined,
    perWorker: mayBeRefused ? perWorkerFor(call) : undefined,
  };
  const rest = [...(isMethod ? [JSON.stringify(key)] : []), jsonLiteral(site), ...(imported ? [imported.code] : [])];
  edits.wrap(target, isMethod ? 'method(' : 'callee(', `, ${rest.join(', ')})`);
}

export function markRecordings(
  modules: Modules,
  locations: Locations,
  contain: Contain,
  recordings: Recordings,
  editsAt: (node: ts.Node) => FileEdits,
): void {
  for (const [call, recorded] of recordings.calls) {
    contain(call, () => markCall(modules, locations, editsAt(call), call, recorded));
  }
  for (const access of recordings.parts) {
    const [owner, key] = [unwrap(access.expression), publicKeyOf(access)];
    if (key !== undefined && canWrap(owner)) editsAt(owner).wrap(owner, 'part(', `, ${JSON.stringify(key)})`);
  }
  for (const [value, pattern] of recordings.patterns) {
    const indexes = ts.isArrayBindingPattern(pattern) && pattern.elements.map((_, index) => String(index));
    editsAt(value).wrap(value, 'parts(', indexes ? `, ${JSON.stringify(indexes)})` : ')');
  }
  for (const owner of recordings.touched) if (canWrap(owner)) editsAt(owner).wrap(owner, 'touched(', ')');
}
