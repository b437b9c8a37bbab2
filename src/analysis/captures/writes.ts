// The writes that a function makes to a captured value or to anything within it.
import ts from 'typescript';
import { type Binding, referencesTo } from '../syntax/bindings';
import { pathText } from '../syntax/labels';
import { type Access, accessText, isFunctionLiteral, keyOf, unwrap, wrapped } from '../syntax/nodes';
import { accessOn, invocationOf, writeOf } from '../syntax/roles';
import { aliasDeclaredBy, type Declaration } from './uses';

export interface Write {
  site: ts.Node;
  /** From the capture to what is written: `.rows[…].count`. */
  suffix: string;
  /** A method, or a function of `Object`, that changes it. */
  mutator?: string;
  /** The expressions whose methods were taken for an array's or a collection's. Types must confirm that. */
  collections: ts.Expression[];
  /** The members on the way. If one is a getter, what is written may be a fresh copy. */
  through: Access[];
}

export const ARRAY_MUTATORS = new Set(['push', 'pop', 'shift', 'unshift', 'splice']);
const MUTATOR =
  /^(?:push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin|add|delete|clear|append|set(?:[A-Z]\w+)?|write(?:[A-Z]\w+)?)$/;
const OBJECT_MUTATOR =
  /^(?:Object\.(?:assign|defineProperty|defineProperties|setPrototypeOf)|Reflect\.(?:set|deleteProperty|defineProperty))$/;
const GIVES_ELEMENT = new Set(['get', 'at', 'find', 'findLast']);
const VISITS_ELEMENTS = new Set(['forEach', 'map', 'filter', 'some', 'every', 'flatMap']);

type Trail = Omit<Write, 'site' | 'mutator'>;

export function writesThrough(reference: ts.Expression): Write[] {
  const writes: Write[] = [];
  const aliases = new Set<Binding>();

  function declared(declaration: Declaration, trail: Trail): void {
    if (!ts.isIdentifier(declaration.name)) {
      for (const element of declaration.name.elements) {
        if (!ts.isBindingElement(element) || element.dotDotDotToken) continue;
        const key = keyOf(element);
        declared(element, { ...trail, suffix: trail.suffix + (key === undefined ? '[…]' : accessText(key)) });
      }
      return;
    }
    const alias = aliasDeclaredBy(declaration);
    if (!alias || aliases.has(alias)) return;
    aliases.add(alias);
    for (const use of referencesTo(alias)) follow(use, trail);
  }

  function called(call: ts.CallExpression, access: Access, key: string, trail: Trail): void {
    const confirmed = { ...trail, collections: [...trail.collections, access.expression] };
    const element = { ...confirmed, suffix: `${trail.suffix}[…]` };
    const callback = call.arguments[0] && unwrap(call.arguments[0]);
    if (MUTATOR.test(key)) writes.push({ ...confirmed, site: access, mutator: key });
    else if (GIVES_ELEMENT.has(key) && callback) follow(call, element);
    else if (VISITS_ELEMENTS.has(key) && callback && isFunctionLiteral(callback) && callback.parameters[0]) {
      declared(callback.parameters[0], element);
    }
  }

  function follow(expression: ts.Node, trail: Trail): void {
    const node = wrapped(expression);
    const { parent } = node;
    const access = accessOn(node);
    if (writeOf(node) || ts.isDeleteExpression(parent)) {
      // Resetting a regular expression before use is not meant for the sender.
      if (!trail.suffix.endsWith('.lastIndex')) {
        writes.push({ ...trail, site: expression, through: trail.through.slice(0, -1) });
      }
    } else if (access) {
      const key = keyOf(access);
      const call = invocationOf(access);
      if (call && ts.isCallExpression(call) && key !== undefined) return called(call, access, key, trail);
      const suffix = trail.suffix + (key === undefined ? '[…]' : accessText(key));
      follow(access, { ...trail, suffix, through: [...trail.through, access] });
    } else if (ts.isVariableDeclaration(parent)) {
      declared(parent, trail);
    } else if (ts.isForOfStatement(parent) && ts.isVariableDeclarationList(parent.initializer)) {
      const collections = [...trail.collections, parent.expression];
      declared(parent.initializer.declarations[0], { ...trail, collections, suffix: `${trail.suffix}[…]` });
    } else if (
      ts.isCallExpression(parent) &&
      parent.arguments[0] === node &&
      OBJECT_MUTATOR.test(pathText(parent.expression))
    ) {
      writes.push({ ...trail, site: expression, mutator: pathText(parent.expression) });
    }
  }

  follow(reference, { suffix: '', collections: [], through: [] });
  return writes;
}
