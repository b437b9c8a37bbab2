// Marks function expressions and declarations where they are defined.
import ts from 'typescript';
import type { ClassFields } from '../../plan/class-fields';
import { DEFINITION_VERSION } from '../../runtime/format/definition';
import type { Printer } from '../code';
import { jsonLiteral, keyCode, scopeCode, type ScopeEntries } from '../code/literals';
import { printExpression, USUAL_FIELDS } from '../code/print';
import type { Locations } from '../locations/locations';
import { bindingDeclaredBy, isStable } from '../syntax/bindings';
import { inferredName } from '../syntax/labels';
import { accessText, type FunctionLiteral, type Unit, unwrap } from '../syntax/nodes';
import { encloseFields, type Enclosure } from './enclose';
import { type Body, type FileEdits, joined, type Variable } from './file-edits';
import type { EditsInput } from './input';

/** Code that is written once, unless one of the units holds a class whose fields matter. */
export const forEachStyle = (printer: Printer, units: Unit[], write: (fields: ClassFields) => string): Variable =>
  units.some((unit) => printer.codeOf(unit).dependsOnFields) ? write : write(USUAL_FIELDS);

export const markArguments = (definition: object, scope: ScopeEntries, ...rest: string[]): string =>
  [
    jsonLiteral({ v: DEFINITION_VERSION, ...definition }),
    ...(scope.size > 0 || rest.length > 0 ? [scopeCode(scope)] : []),
    ...rest,
  ].join(', ');

/** Has the key of a member, or of the property that holds a function, noted as it is evaluated. */
export function noteKey(edits: FileEdits, key: ts.Expression, at: string): void {
  edits.wrap(unwrap(key), 'key(', `, ${JSON.stringify(at)})`);
}

/** An anonymous function takes its name from where it stands. Within a call it would get none, but in `{ f: … }.f` it does. */
function keepName(locations: Locations, edits: FileEdits, node: FunctionLiteral): [before: string, after: string] {
  const name = node.name ? undefined : inferredName(node);
  if (typeof name === 'string') {
    const read = name.startsWith('#') ? `[${JSON.stringify(name)}]` : accessText(name);
    return [`{ ${keyCode(name)}: `, ` }${read}`];
  }
  if (!name) return ['', ''];
  // A field's key is computed once, and its function for each instance.
  if (ts.isPropertyDeclaration(name.parent.parent)) {
    return isStable(name) ? [`{ [${printExpression(name)}]: `, ` }[${printExpression(name)}]`] : ['', ''];
  }
  if (!ts.isPropertyAssignment(name.parent.parent)) return ['', ''];
  const at = locations.positionOf(node);
  noteKey(edits, name, at);
  return [`${edits.marks}.named(`, `, ${JSON.stringify(at)})`];
}

export function markLiteral(
  { locations, types, capturesOf, printer }: EditsInput,
  edits: FileEdits,
  node: FunctionLiteral,
  isEnclosed: boolean,
): void {
  // `new function () {}` cannot be wrapped without changing what `new` applies to.
  if (ts.isNewExpression(node.parent) && node.parent.expression === node) return;
  const [before, after] = keepName(locations, edits, node);
  const enclose = (fields: ClassFields): Enclosure | undefined =>
    isEnclosed && ts.isArrowFunction(node) ? encloseFields(types, capturesOf, printer, node, fields) : undefined;
  const usual = enclose(USUAL_FIELDS);
  const rest = forEachStyle(printer, [node], (fields) => {
    const scope: ScopeEntries = new Map();
    const definition = printer.define(node, scope, fields);
    if (!usual) return `${after}, ${markArguments(definition, scope)})`;
    const { copy, ...enclosed } = fields === USUAL_FIELDS ? usual : enclose(fields)!;
    return `${after}, ${markArguments({ ...definition, ...enclosed }, scope, copy)})`;
  });
  edits.wrap(node, `${usual ? 'closure' : 'fn'}(${before}`, rest);
}

/** A declaration is hoisted, and so is its mark. */
export function markDeclaration(printer: Printer, edits: FileEdits, node: ts.FunctionDeclaration): void {
  const body = node.parent;
  const isReplaced = bindingDeclaredBy(node)?.declarations.findLast(ts.isFunctionDeclaration) !== node;
  if (!('statements' in body) || (node.name && isReplaced)) return;
  const name = node.name?.text ?? edits.name(node);
  const mark = forEachStyle(printer, [node], (fields) => {
    const scope: ScopeEntries = new Map();
    return `${edits.marks}.fn(${name}, ${markArguments(printer.define(node, scope, fields), scope)});`;
  });
  edits.statement(body as Body, mark);
  // A function in a switch belongs to the other cases too, unless a bundler has made it a variable of its own case.
  const others = ts.isCaseOrDefaultClause(body)
    ? body.parent.clauses.filter((it) => it !== body && it.statements[0])
    : [];
  for (const clause of others) edits.statement(clause, joined(['try {', mark, '} catch {}'], ' '));
}
