// Functions that shipped code makes and returns get their marks within the shipped text, so that they can come back.
import ts from 'typescript';
import type { ClassFields } from '../../plan/class-fields';
import { DEFINITION_VERSION, type FunctionDefinition } from '../../runtime/format/definition';
import { STORE_NAME } from '../../runtime/marking/store';
import type { Captures, CapturesOf } from '../captures/captures';
import { inferredName } from '../syntax/labels';
import { isFunctionLiteral, isMethod, keyOfName, type Unit } from '../syntax/nodes';
import type { NestedMarker } from './erase';
import { jsonLiteral, scopeCode, type ScopeEntries } from './literals';

const { factory } = ts;

/** Where the code runs with nothing of ours, as source does, there is no store and nothing is marked. */
const STAMP = `globalThis[Symbol.for(${JSON.stringify(STORE_NAME)})]?.stamp`;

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

export function createMarker(
  capturesOf: CapturesOf,
  returned: ReadonlySet<ts.Node>,
  define: (unit: Unit, scope: ScopeEntries, fields: ClassFields) => FunctionDefinition,
): NestedMarker {
  return (outer, fields) => {
    function stamp(unit: ts.Node, target: string): string[] {
      if (!returned.has(unit)) return [];
      const scope: ScopeEntries = new Map();
      const definition = define(unit as Unit, scope, fields);
      if (definition.within || definition.super) return [];
      const readers = scopeCode(scopeWithin(outer, capturesOf(unit as Unit), scope));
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
