// Enclosing: the fields that a closure names are copied into constants at the operator call.
import ts from 'typescript';
import type { ClassFields } from '../../plan/class-fields';
import type { EnclosedField } from '../../runtime/format/definition';
import type { CapturesOf } from '../captures/captures';
import type { Printer } from '../code';
import { accessText, freshName, isAccess, isIdentifierName, unwrap, walk } from '../syntax/nodes';
import { invocationOf } from '../syntax/roles';
import type { Types } from '../types/checker';

export interface Enclosure {
  code: string;
  fields: EnclosedField[];
  /** The function that makes the copies. */
  copy: string;
}

const isReserved = (name: string): boolean => {
  const kind = ts.identifierToKeywordKind(ts.factory.createIdentifier(name));
  return (
    /^(?:await|eval|arguments|undefined)$/.test(name) ||
    (kind !== undefined && kind <= ts.SyntaxKind.LastFutureReservedWord)
  );
};

function namesUsedIn(closure: ts.ArrowFunction): Set<string> {
  const names = new Set<string>();
  walk(closure, (node) => {
    if (ts.isIdentifier(node) && !(ts.isPropertyAccessExpression(node.parent) && node.parent.name === node)) {
      names.add(node.text);
    }
  });
  return names;
}

export function encloseFields(
  types: Types,
  capturesOf: CapturesOf,
  printer: Printer,
  closure: ts.ArrowFunction,
  style: ClassFields,
): Enclosure | undefined {
  const captures = capturesOf(closure);
  if (!captures.this?.sites.length || captures.unshippable) return undefined;
  const owners = types.objects(types.of(captures.this.sites[0]));
  const taken = namesUsedIn(closure);
  const marker = freshName(closure.getSourceFile(), '$enclosed');
  const placeholders = new Map<ts.Node, string>();
  const references: { field: EnclosedField; called: boolean }[] = [];
  const fields: EnclosedField[] = [];

  for (const { key, write, sites, declaredBy } of captures.this.members.values()) {
    if (write || key === 'constructor' || types.member(owners, key).declarations.some(ts.isFunctionLike)) continue;
    const direct = sites.filter(
      (it) => isAccess(it) && unwrap(it.expression).kind === ts.SyntaxKind.ThisKeyword && !it.questionDotToken,
    );
    if (direct.length === 0) continue;
    const bare = key.replace(/^#/, '');
    let name = !isIdentifierName(bare) ? 'field' : isReserved(bare) ? `${bare}Field` : bare;
    while (taken.has(name)) name += '$';
    taken.add(name);
    const field: EnclosedField = { key, ...(declaredBy && { private: true }), name, spans: [] };
    fields.push(field);
    for (const site of direct) {
      const invocation = invocationOf(site);
      placeholders.set(site, `${marker}_${references.length}_`);
      references.push({ field, called: !!invocation && !ts.isNewExpression(invocation) });
    }
  }
  if (fields.length === 0) return undefined;

  const read = (field: EnclosedField): string =>
    `this${field.private || !field.key.startsWith('#') ? accessText(field.key) : `[${JSON.stringify(field.key)}]`}`;
  const [head, ...parts] = printer.print(captures, style, placeholders).code.split(`${marker}_`);
  let code = head;
  for (const part of parts) {
    const { field, called } = references[parseInt(part, 10)];
    const end = code.length + read(field).length;
    field.spans.push(called ? [code.length, end, true] : [code.length, end]);
    code += read(field) + part.slice(part.indexOf('_') + 1);
  }
  const constants = fields.map((field) => `const ${field.name} = ${read(field)};`).join(' ');
  return { code, fields, copy: `() => { ${constants} return [${fields.map((field) => field.name).join(', ')}]; }` };
}
