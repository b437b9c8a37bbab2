// A whole file as one function, which takes the file's `module` and fills in its exports.
import ts from 'typescript';
import type { ClassFields } from '../../plan/class-fields';
import { type FunctionDefinition, RESERVED_PREFIX } from '../../runtime/format/definition';
import type { Body } from '../lazy/body';
import { isCommonJs, valueExportsOf } from '../lazy/exports';
import type { Configurations } from '../program/compiler-options';
import type { Modules } from '../program/modules';
import { hasModifier, isErased, unwrap, walk } from '../syntax/nodes';
import { activationOf } from '../syntax/roles';
import { ClassFieldStyle } from './class-fields';
import { Eraser } from './erase';
import { lower, print } from './print';

const Kind = ts.SyntaxKind;
const MODULE = `${RESERVED_PREFIX}module`;
const DEFAULT = `${RESERVED_PREFIX}default`;

function awaitsAtTopLevel(file: ts.SourceFile): boolean {
  let found = false;
  walk(file, (node) => {
    found ||= (ts.isAwaitExpression(node) || node.kind === Kind.AwaitKeyword) && activationOf(node) === file;
  });
  return found;
}

function printStatement(statement: ts.Statement, eraser: Eraser, hasUnnamedDefault: boolean): string {
  const file = statement.getSourceFile();
  const asDefault = (code: string): string => `const ${DEFAULT} = { default: ${code} }.default;`;
  if (ts.isImportDeclaration(statement) || ts.isImportEqualsDeclaration(statement)) return '';
  if (ts.isExportDeclaration(statement) || isErased(statement)) return '';
  if (ts.isExportAssignment(statement)) {
    const value = `(${print(eraser.erase(unwrap(statement.expression)), file)})`;
    return statement.isExportEquals ? `module.exports = ${value};` : hasUnnamedDefault ? asDefault(value) : '';
  }
  let erased: ts.Node = eraser.erase(statement);
  if (ts.canHaveModifiers(erased)) {
    const kept = erased.modifiers?.filter(({ kind }) => kind !== Kind.ExportKeyword && kind !== Kind.DefaultKeyword);
    erased = ts.isClassDeclaration(erased)
      ? ts.factory.replaceDecoratorsAndModifiers(erased, kept)
      : ts.factory.replaceModifiers(erased, kept?.filter(ts.isModifier));
  }
  const isUnnamed = hasModifier(statement, Kind.DefaultKeyword) && !(statement as ts.DeclarationStatement).name;
  return isUnnamed ? asDefault(print(erased, file)) : print(erased, file);
}

export function printBody(
  configurations: Configurations,
  modules: Modules,
  body: Body,
  fields: ClassFields,
): Pick<FunctionDefinition, 'code' | 'prelude' | 'coroutine'> {
  const { file } = body;
  const eraser = new Eraser(body.replacements, new Map(), new ClassFieldStyle(fields));
  const exported = isCommonJs(file) ? undefined : valueExportsOf(modules, file);
  const getters = [...(exported?.keys() ?? [])].map(
    (name) => `get ${JSON.stringify(name)}() { return ${body.exports.get(name) ?? DEFAULT}; }`,
  );
  const hasUnnamedDefault = !!exported?.has('default') && !body.exports.has('default');
  const coroutine = awaitsAtTopLevel(file);
  const code = [
    `${coroutine ? 'async ' : ''}function (${exported ? MODULE : 'module, exports'}) {`,
    ...(exported ? [`${MODULE}.exports = { __proto__: null, ${getters.join(', ')} };`] : []),
    ...body.imports,
    ...file.statements.map((it) => printStatement(it, eraser, hasUnnamedDefault)).filter(Boolean),
    '}',
  ].join('\n');
  const needsLowering = eraser.leftTypeScript || file.statements.some(ts.isModuleDeclaration);
  return {
    ...(needsLowering ? lower(configurations, file.endOfFileToken, code) : { code }),
    ...(coroutine && { coroutine }),
  };
}
