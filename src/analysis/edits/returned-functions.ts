// Functions that shipped code makes and returns get their marks within the shipped text, so that they can come back.
import ts from 'typescript';
import { DEFINITION_VERSION } from '../../runtime/format/definition';
import { STORE_NAME } from '../../runtime/marking/store';
import type { Captures } from '../captures/captures';
import type { NestedMarker } from '../code/erase';
import type { Codebase } from '../codebase';
import type { OperatorCall } from '../operators/find';
import { inferredName } from '../syntax/labels';
import {
  isFunctionLiteral,
  isFunctionNode,
  isInvocation,
  isMethod,
  keyOfName,
  type Unit,
  unwrap,
  walk,
} from '../syntax/nodes';
import { isPrimitiveBySyntax, resultsOf } from '../syntax/roles';
import { resultOf, SHIP_WHOLE } from '../tracing/demands';
import type { Tracer } from '../tracing/tracer';
import type { Type } from '../types/checker';
import { defineFunction, jsonLiteral, scopeCode, type ScopeEntries } from './definitions';

const { factory } = ts;
const MAX_DEPTH = 4;

/** Where the code runs with nothing of ours, as source does, there is no store and nothing is marked. */
const STAMP = `globalThis[Symbol.for(${JSON.stringify(STORE_NAME)})]?.stamp`;

/** An instance's methods travel with its class, and a type that says nothing is not searched. */
function showsFunction(codebase: Codebase, type: Type, depth = 0): boolean {
  const { types, classifier } = codebase;
  return types.objects(type).some((it) => {
    if (types.signaturesOf(it).length > 0) return true;
    const { kind } = classifier.sortOf(it);
    if (depth >= MAX_DEPTH || types.isUntyped(it) || (kind !== 'data' && kind !== 'structure')) return false;
    const fields = types.isConstructed(it)
      ? types.fieldsOf(it, (node) => !ts.isFunctionLike(node))
      : types.fieldsOf(it, () => true);
    const held =
      kind === 'data'
        ? classifier.elementsOf(it)
        : [...types.indexedTypesOf(it), ...fields.flatMap((name) => types.member([it], name).types)];
    return held.some((inner) => showsFunction(codebase, inner, depth + 1));
  });
}

/** Whether it writes a function for something other than passing it to a call. */
function keepsFunction(closure: ts.Node): boolean {
  let found = false;
  walk(closure, (node) => void (found ||= node !== closure && isFunctionNode(node) && !isInvocation(node.parent)));
  return found;
}

function mayReturnFunction(codebase: Codebase, closure: ts.Expression): boolean {
  const { types } = codebase;
  const node = unwrap(closure);
  if (isFunctionLiteral(node) && resultsOf(node).every(isPrimitiveBySyntax)) return false;
  const results = types.resultsOf(types.of(closure));
  if (results.some((it) => showsFunction(codebase, it))) return true;
  return isFunctionLiteral(node) && results.some((it) => types.isUntyped(it)) && keepsFunction(node);
}

/** The same variables, as the text of the function around it names them. */
function scopeWithin(outer: Captures, inner: Captures, scope: ScopeEntries): ScopeEntries {
  for (const { name, kind, late, target } of inner.variables.values()) {
    const around = outer.variables.get(name);
    if (!around || !scope.has(name)) continue;
    const isSame =
      target?.kind === 'binding' && around.target?.kind === 'binding' && target.binding === around.target.binding;
    if (kind !== 'shared') scope.set(name, late || kind === 'import' ? `[() => ${name}]` : name);
    else if (isSame) scope.set(name, `[() => ${name}.value, ($enclose_next) => { ${name}.value = $enclose_next; }]`);
  }
  return scope;
}

function createMarker(codebase: Codebase, returned: ReadonlySet<ts.Node>): NestedMarker {
  return (outer, fields) => {
    function stamp(unit: ts.Node, target: string): string[] {
      if (!returned.has(unit)) return [];
      const scope: ScopeEntries = new Map();
      const definition = defineFunction(codebase, unit as Unit, scope, fields);
      if (definition.within || definition.super) return [];
      const readers = scopeCode(scopeWithin(outer, codebase.capturesOf(unit as Unit), scope));
      // A position would put spacing and comments into the closure's hash.
      return [`${STAMP}(${target}, ${jsonLiteral({ v: DEFINITION_VERSION, ...definition, at: '' })}, ${readers})`];
    }

    const passThrough = (made: ts.Expression, stamps: string[]): ts.Expression =>
      factory.createCallExpression(
        factory.createIdentifier(`(($enclose_it) => (${stamps.join(', ')}, $enclose_it))`),
        undefined,
        [made],
      );

    function stampMembers({ properties }: ts.ObjectLiteralExpression): string[] {
      // What comes after a member may replace it.
      const isFinal = (index: number, key: string): boolean =>
        properties
          .slice(index + 1)
          .every((it) => !ts.isSpreadAssignment(it) && (ts.isAccessor(it) || (keyOfName(it.name) ?? key) !== key));
      return properties.flatMap((member, index) => {
        const key = isMethod(member) ? keyOfName(member.name) : undefined;
        if (key === undefined || !isFinal(index, key)) return [];
        const part = ts.isGetAccessor(member) ? 'get' : ts.isSetAccessor(member) ? 'set' : 'value';
        return stamp(member, `({}).constructor.getOwnPropertyDescriptor($enclose_it, ${JSON.stringify(key)}).${part}`);
      });
    }

    return (node, erased, keepName) => {
      if (ts.isBlock(node) && ts.isBlock(erased)) {
        const declared = node.statements.filter(ts.isFunctionDeclaration).flatMap((it) => stamp(it, it.name!.text));
        if (declared.length === 0) return erased;
        const statements = [...erased.statements];
        const start = statements.findIndex(
          (it) => !(ts.isExpressionStatement(it) && ts.isStringLiteral(it.expression)),
        );
        statements.splice(
          start,
          0,
          ...declared.map((it) => factory.createExpressionStatement(factory.createIdentifier(it))),
        );
        return factory.updateBlock(erased, statements);
      }
      const isLiteral =
        isFunctionLiteral(node) && !(ts.isNewExpression(node.parent) && node.parent.expression === node);
      const stamps = ts.isObjectLiteralExpression(node)
        ? stampMembers(node)
        : isLiteral
          ? stamp(node, '$enclose_it')
          : [];
      if (stamps.length === 0) return erased;
      const name = isLiteral && !node.name ? inferredName(node) : undefined;
      return passThrough(
        typeof name === 'string' ? keepName(erased as ts.Expression, name) : (erased as ts.Expression),
        stamps,
      );
    };
  };
}

/** Call this before any code is printed. */
export function markReturnedFunctions(tracer: Tracer, calls: OperatorCall[]): void {
  const { codebase } = tracer;
  const demand = resultOf(SHIP_WHOLE);
  const closures: ts.Expression[] = [];
  for (const {
    operator,
    closures: [closure],
  } of calls) {
    if (!closure || !operator.sends?.includes('result') || operator.as === 'source') continue;
    codebase.contain(closure, () => mayReturnFunction(codebase, closure) && closures.push(closure));
  }
  if (closures.length === 0) return;
  for (const closure of closures) tracer.need(closure, demand);
  tracer.solve();
  const returned = new Set<ts.Node>(closures.flatMap((it) => tracer.shippedFor(it, demand)).filter(isFunctionNode));
  // What they call comes back with them.
  for (const unit of returned) {
    for (const { uses } of codebase.capturesOf(unit as Unit).variables.values()) {
      for (const site of uses.sites.slice(0, 1)) tracer.need(site, SHIP_WHOLE);
      tracer.solve();
      const reached = uses.sites.slice(0, 1).flatMap((site) => tracer.shippedFor(site, SHIP_WHOLE));
      for (const other of reached.filter(isFunctionNode)) returned.add(other);
    }
  }
  codebase.nestedMarker = createMarker(codebase, returned);
}
