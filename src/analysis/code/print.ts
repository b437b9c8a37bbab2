// The text of shipped code, fixed at build time from the original source.
import { createHash } from 'node:crypto';
import ts from 'typescript';
import type { ClassFields } from '../../plan/class-fields';
import {
  ADD_LATE_FIELD,
  ADD_PRIVATE_NAMES,
  type FunctionDefinition,
  INITIALISERS,
  PARENT_CLASS,
} from '../../runtime/format/definition';
import { type Captures, instanceFieldsOf, partsOf } from '../captures/captures';
import { jsxSettingsOf } from '../captures/jsx';
import type { Configurations } from '../program/compiler-options';
import { optionsFor } from '../program/options-for';
import { constructorOf, heritageOf, isStatic, keyOfName, type Unit, walk } from '../syntax/nodes';
import { assignmentTo, ClassFieldStyle } from './class-fields';
import { isEffectField, withInitialisers } from './decorated-fields';
import { Eraser, type NestedMarker } from './erase';
import { lateFieldsOf } from './late-fields';

const { factory } = ts;
const Kind = ts.SyntaxKind;
const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

/** The manifest's hashes are of this style, so that they are the same whichever host compiles. */
export const USUAL_FIELDS: ClassFields = 'strip';

export interface Code extends Pick<FunctionDefinition, 'form' | 'code' | 'prelude'> {
  /** Whether another toolchain's way with class fields would give other code. */
  dependsOnFields: boolean;
}

export function formOf(unit: Unit): FunctionDefinition['form'] {
  if (ts.isClassLike(unit)) return 'class';
  if (ts.isArrowFunction(unit)) return 'arrow';
  if (ts.isAccessor(unit)) return ts.isGetAccessor(unit) ? 'get' : 'set';
  return ts.isMethodDeclaration(unit) ? 'method' : 'function';
}

/** The worker declares the private names around the class, so the class only has to fill them in. */
function constructorOnly(
  unit: ts.ClassLikeDeclaration,
  eraser: Eraser,
  style: ClassFieldStyle,
  isDecorated: boolean,
): ts.Expression {
  const original = constructorOf(unit);
  const fields = instanceFieldsOf(unit).map((it) =>
    factory.createPropertyDeclaration(
      undefined,
      eraser.erase(it.name),
      undefined,
      undefined,
      it.initializer && ts.isPrivateIdentifier(it.name)
        ? eraser.named(it.initializer, it.name.text)
        : eraser.erase(it.initializer),
    ),
  );
  const members = style.arrange(unit, [
    ...(isDecorated ? withInitialisers(instanceFieldsOf(unit), fields) : fields),
    ...(original
      ? [
          factory.createConstructorDeclaration(
            undefined,
            eraser.parameters(original.parameters),
            eraser.erase(original.body),
          ),
        ]
      : []),
  ]);
  let steps = 0;
  const step = (effect: ts.Expression): ts.ClassElement =>
    factory.createPropertyDeclaration(
      undefined,
      factory.createPrivateIdentifier(`#$enclose_${steps++}`),
      undefined,
      undefined,
      effect,
    );
  const call = (callee: string, ...args: ts.Expression[]): ts.Expression =>
    factory.createCallExpression(factory.createIdentifier(callee), undefined, args);
  const hasPrivateNames = unit.members.some((it) => it.name && ts.isPrivateIdentifier(it.name) && !isStatic(it));
  const late = lateFieldsOf(unit);
  const body = [
    ...(hasPrivateNames ? [step(call(ADD_PRIVATE_NAMES, factory.createThis()))] : []),
    ...members.flatMap((member) => {
      if (!ts.isPropertyDeclaration(member)) return [member];
      const { name, initializer } = member;
      if (ts.isPrivateIdentifier(name) && isEffectField(name)) return [member];
      if (ts.isPrivateIdentifier(name) && late.has(name.text)) {
        const add = `${ADD_LATE_FIELD}[${JSON.stringify(name.text)}]`;
        return [step(call(add, factory.createThis(), initializer ?? factory.createVoidZero()))];
      }
      if (ts.isPrivateIdentifier(name)) return initializer ? [step(assignmentTo(name, initializer))] : [];
      if (!ts.isComputedPropertyName(name) || keyOfName(name) !== undefined) return [member];
      // A computed key is a capture, and captures are bound after the class is made.
      const attributes = ['writable', 'enumerable', 'configurable'].map((it) =>
        factory.createPropertyAssignment(it, factory.createTrue()),
      );
      const descriptor = factory.createObjectLiteralExpression([
        factory.createPropertyAssignment('value', initializer ?? factory.createVoidZero()),
        ...attributes,
      ]);
      return [step(call('({}).constructor.defineProperty', factory.createThis(), name.expression, descriptor))];
    }),
  ];
  const parent = factory.createExpressionWithTypeArguments(factory.createIdentifier(PARENT_CLASS), undefined);
  const heritage = heritageOf(unit) && [factory.createHeritageClause(Kind.ExtendsKeyword, [parent])];
  return factory.createClassExpression(undefined, undefined, undefined, heritage, body);
}

function syntaxOf({ unit, variables }: Captures, eraser: Eraser, style: ClassFieldStyle): ts.Node {
  if (ts.isClassLike(unit)) return constructorOnly(unit, eraser, style, variables.has(INITIALISERS));
  const modifiers = ts.getModifiers(unit)?.filter((it) => it.kind === Kind.AsyncKeyword);
  const parameters = eraser.parameters(unit.parameters);
  if (ts.isArrowFunction(unit)) {
    return factory.createArrowFunction(modifiers, undefined, parameters, undefined, undefined, eraser.erase(unit.body));
  }
  const body = eraser.erase(unit.body!);
  if (ts.isGetAccessor(unit)) return factory.createGetAccessorDeclaration(undefined, '_', parameters, undefined, body);
  if (ts.isSetAccessor(unit)) return factory.createSetAccessorDeclaration(undefined, '_', parameters, body);
  return ts.isMethodDeclaration(unit)
    ? factory.createMethodDeclaration(
        modifiers,
        unit.asteriskToken,
        '_',
        undefined,
        undefined,
        parameters,
        undefined,
        body,
      )
    : factory.createFunctionExpression(
        modifiers,
        unit.asteriskToken,
        undefined,
        undefined,
        parameters,
        undefined,
        body,
      );
}

export const print = (node: ts.Node, file: ts.SourceFile): string =>
  printer.printNode(ts.EmitHint.Unspecified, node, file).replace(/\r\n?/g, '\n');

/** Has TypeScript lower what is left: enums, JSX, decorators and `using`. */
export function lower(configurations: Configurations, unit: ts.Node, code: string): Pick<Code, 'code' | 'prelude'> {
  const isMember = ts.isMethodDeclaration(unit) || ts.isAccessor(unit);
  const jsx = jsxSettingsOf(configurations, unit);
  const opening = '$enclose_code(';
  const { outputText } = ts.transpileModule(`${opening}${isMember ? `{ ${code} }` : code});\nexport {};`, {
    fileName: 'code.tsx',
    compilerOptions: {
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.ESNext,
      newLine: ts.NewLineKind.LineFeed,
      experimentalDecorators: optionsFor(configurations, unit).experimentalDecorators,
      ...('importSource' in jsx
        ? { jsx: ts.JsxEmit.ReactJSX, jsxImportSource: jsx.importSource }
        : { jsx: ts.JsxEmit.React, jsxFactory: jsx.factory, jsxFragmentFactory: jsx.fragment }),
    },
  });
  const start = outputText.indexOf(opening);
  const expression = outputText.slice(start + opening.length, outputText.lastIndexOf(');'));
  const prelude = outputText
    .slice(0, start)
    .replace(/^import .*\n/gm, '')
    .replaceAll(/\(this && this\.\w+\) \|\| /g, '');
  return { code: isMember ? expression.slice(1, -1).trim() : expression, ...(prelude && { prelude }) };
}

/** `placeholders` stand in the text for some expressions, so that the caller can find where those are. */
export function printCode(
  configurations: Configurations,
  captures: Captures,
  fields: ClassFields,
  placeholders: ReadonlyMap<ts.Node, string>,
  nestedMarker: NestedMarker | undefined,
): Code {
  const { unit } = captures;
  const style = new ClassFieldStyle(fields);
  const eraser = new Eraser(captures.replacements, placeholders, style, nestedMarker?.(captures, fields));
  const code = print(syntaxOf(captures, eraser, style), unit.getSourceFile());
  return {
    form: formOf(unit),
    ...(eraser.leftTypeScript ? lower(configurations, unit, code) : { code }),
    dependsOnFields: style.mattered,
  };
}

/** An expression of the source as plain JavaScript, for evaluating again beside it. */
export function printExpression(expression: ts.Expression): string {
  return print(
    new Eraser(new Map(), new Map(), new ClassFieldStyle('define')).erase(expression),
    expression.getSourceFile(),
  );
}

/** The printer has already settled semicolons, so spacing matters only within literals. */
export function hashCode(unit: Unit, code: string): string {
  const literals: string[] = [];
  for (const part of partsOf(unit)) {
    walk(part, (node) => {
      if (ts.isLiteralExpression(node) || ts.isTemplateLiteralToken(node)) literals.push(node.text);
    });
  }
  return createHash('sha256').update(code.replace(/\s+/g, '')).update(JSON.stringify(literals)).digest('hex');
}
