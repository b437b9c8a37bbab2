// One pass over a file, filed by name.
import ts from 'typescript';
import { append, memoize } from '../memo';
import {
  type Access,
  isAccess,
  isFunctionLiteral,
  isMethod,
  isParameterProperty,
  keyOf,
  keyOfName,
  lastName,
  mayCollide,
  type Method,
  unwrap,
  walk,
} from './nodes';
import { isReference, thisContainerOf, writeOf } from './roles';

/** Something that gives a property a value. An access is one that is assigned; a call is `Object.defineProperty`. */
export type PropertyDefinition =
  ts.ClassElement | ts.ParameterDeclaration | ts.ObjectLiteralElementLike | Access | ts.CallExpression;
export type PropertyRead = Access | ts.BindingElement;

export interface FileIndex {
  references: Map<string, ts.Identifier[]>;
  reads: Map<string, PropertyRead[]>;
  definitions: Map<string, PropertyDefinition[]>;
  /** The functions whose keys are computed. */
  computed: (ts.NamedDeclaration & PropertyDefinition)[];
  /** Each `this`, by its container. */
  receivers: Map<ts.Node, ts.Expression[]>;
  /** The specifiers of imports, re-exports, `require` and `import()`. */
  specifiers: ts.StringLiteralLike[];
  classes: ts.ClassLikeDeclaration[];
  thrown: ts.Expression[];
}

function specifierOf(node: ts.Node): ts.Expression | undefined {
  if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return node.moduleSpecifier;
  if (ts.isExternalModuleReference(node)) return node.expression;
  if (!ts.isCallExpression(node)) return undefined;
  const callee = node.expression;
  const loads = callee.kind === ts.SyntaxKind.ImportKeyword || (ts.isIdentifier(callee) && callee.text === 'require');
  return loads ? node.arguments[0] : undefined;
}

function definedKey(node: ts.Node): string | undefined {
  if (ts.isClassElement(node) || ts.isObjectLiteralElement(node) || isParameterProperty(node)) {
    return keyOfName(node.name);
  }
  if (!ts.isCallExpression(node) || lastName(node.expression) !== 'defineProperty') return undefined;
  const key = node.arguments[1];
  return key && ts.isStringLiteralLike(key) ? key.text : undefined;
}

function isComputedFunction(node: ts.Node): node is Method | ts.PropertyAssignment | ts.PropertyDeclaration {
  const value = ts.isPropertyAssignment(node) || ts.isPropertyDeclaration(node) ? node.initializer : undefined;
  return (
    mayCollide((node as ts.NamedDeclaration).name) && (isMethod(node) || (!!value && isFunctionLiteral(unwrap(value))))
  );
}

/** A list that has grown has room for 17 more items, and these last as long as the tree. */
function trim<K, V>(lists: Map<K, V[]>): void {
  for (const [key, list] of lists) if (list.length > 1) lists.set(key, list.slice());
}

export const indexOf = memoize((file: ts.SourceFile): FileIndex => {
  const index: FileIndex = {
    references: new Map(),
    reads: new Map(),
    definitions: new Map(),
    computed: [],
    receivers: new Map(),
    specifiers: [],
    classes: [],
    thrown: [],
  };
  walk(file, (node) => {
    if (ts.isIdentifier(node)) {
      if (isReference(node)) append(index.references, node.text, node);
    } else if (node.kind === ts.SyntaxKind.ThisKeyword) {
      append(index.receivers, thisContainerOf(node), node as ts.Expression);
    } else if (isAccess(node) || ts.isBindingElement(node)) {
      const key = keyOf(node);
      if (key === undefined) return;
      const write = isAccess(node) ? writeOf(node) : undefined;
      if (write) append(index.definitions, key, node as Access);
      if (write !== 'only') append(index.reads, key, node);
    } else if (ts.isThrowStatement(node)) {
      index.thrown.push(node.expression);
    } else if (ts.isClassLike(node)) {
      index.classes.push(node);
    } else {
      const key = definedKey(node);
      if (key !== undefined) append(index.definitions, key, node as PropertyDefinition);
      else if (isComputedFunction(node)) index.computed.push(node);
      const specifier = specifierOf(node);
      if (specifier && ts.isStringLiteralLike(specifier)) index.specifiers.push(specifier);
    }
  });
  for (const lists of [index.references, index.reads, index.definitions, index.receivers]) {
    trim<unknown, ts.Node>(lists);
  }
  return index;
});

export const receiversIn = (container: ts.Node): ts.Expression[] =>
  indexOf(container.getSourceFile()).receivers.get(container) ?? [];

/** `import x = require()` and `export =` are TypeScript's spelling of CommonJS, so they do not count. */
export const hasModuleSyntax = memoize((file: ts.SourceFile): boolean =>
  file.statements.some(
    (statement) =>
      ts.isImportDeclaration(statement) ||
      ts.isExportDeclaration(statement) ||
      (ts.isExportAssignment(statement) && !statement.isExportEquals) ||
      (ts.canHaveModifiers(statement) &&
        ts.getModifiers(statement)?.some((it) => it.kind === ts.SyntaxKind.ExportKeyword)),
  ),
);

export const isJavaScript = (file: ts.SourceFile): boolean => /\.[cm]?jsx?$/.test(file.fileName);

export const isDirective = (statement: ts.Statement): boolean =>
  ts.isExpressionStatement(statement) && ts.isStringLiteral(statement.expression);

/** Whether the source leaves the node in sloppy mode. A toolchain may still make it strict. */
export function isSloppy(node: ts.Node): boolean {
  const file = node.getSourceFile();
  if (hasModuleSyntax(file) || /\.m[jt]s$/.test(file.fileName)) return false;
  return !ts.findAncestor(node, (ancestor) => {
    const body = ts.isFunctionLike(ancestor)
      ? (ancestor as ts.FunctionLikeDeclaration).body
      : ancestor === file
        ? file
        : undefined;
    const first = (body as ts.Block | undefined)?.statements?.[0];
    return ts.isClassLike(ancestor) || (!!first && isDirective(first) && /^.use strict./.test(first.getText()));
  });
}
