// What one file of a package can do, by its syntax.
import { isBuiltin } from 'node:module';
import ts from 'typescript';

export interface FileReach {
  /** The first thing in it that touches files, the network, processes, the console or timers. */
  outside?: string;
  /** Whether it writes to a built-in or the global object, as a polyfill does. */
  patches: boolean;
  /** The first thing in it that can open a connection, start a process or a thread, or load native code. */
  connects?: string;
  specifiers: string[];
  /** The names that it reads, as variables or as members of the global object. */
  names: Set<string>;
}

const SEALED_MODULES =
  /^(?:node:)?(?:assert|buffer|crypto|events|os|path|punycode|querystring|stream|string_decoder|url|util|zlib)(?:\/|$)/;

const OUTSIDE_GLOBALS = new Set([
  ...['fetch', 'XMLHttpRequest', 'WebSocket', 'EventSource', 'Worker', 'BroadcastChannel', 'Deno', 'Bun'],
  ...['localStorage', 'sessionStorage', 'indexedDB', 'setTimeout', 'setInterval', 'setImmediate', 'queueMicrotask'],
]);

const CONNECTING =
  /^(?:(?:node:)?(?:net|tls|dgram|dns|https?|http2|child_process|cluster|worker_threads|sqlite)|bindings|node-gyp-build)$|\.node$/;
const CONNECTING_GLOBALS = new Set(['fetch', 'XMLHttpRequest', 'WebSocket', 'EventSource']);

const GLOBAL_OBJECTS = new Set(['globalThis', 'global', 'window', 'self']);
const HARMLESS_MEMBERS: Record<string, RegExp> = {
  console: /^(?:warn|error)$/,
  process: /^(?:env|platform|arch|versions?|release|browser|type|cwd|hrtime|emitWarning|pid|argv|toString)$/,
};

function specifierOf(node: ts.Node): ts.Expression | undefined {
  if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return node.moduleSpecifier;
  if (!ts.isCallExpression(node)) return undefined;
  const callee = node.expression;
  const loads =
    callee.kind === ts.SyntaxKind.ImportKeyword || (ts.isIdentifier(callee) && /require$/.test(callee.text));
  return loads ? node.arguments[0] : undefined;
}

const PATCHED =
  /^(?:globalThis|Array|BigInt|Date|Function|Intl|JSON|Map|Math|Number|Object|Promise|Reflect|RegExp|Set|String|Symbol)$/;

function isPatch(node: ts.Node): boolean {
  const isAssignment =
    ts.isBinaryExpression(node) &&
    ts.isPropertyAccessExpression(node.left) &&
    node.operatorToken.kind >= ts.SyntaxKind.FirstAssignment &&
    node.operatorToken.kind <= ts.SyntaxKind.LastAssignment;
  const isDefinition =
    ts.isCallExpression(node) &&
    ts.isPropertyAccessExpression(node.expression) &&
    /^(?:definePropert(?:y|ies)|assign)$/.test(node.expression.name.text);
  let target: ts.Node | undefined = isAssignment ? node.left : isDefinition ? node.arguments[0] : undefined;
  while (target && ts.isPropertyAccessExpression(target)) target = target.expression;
  return !!target && ts.isIdentifier(target) && PATCHED.test(target.text);
}

export function readReach(fileName: string, text: string): FileReach {
  const reach: FileReach = { patches: false, specifiers: [], names: new Set() };
  const name = (word: string): void => {
    reach.names.add(word);
    if (CONNECTING_GLOBALS.has(word)) reach.connects ??= word;
    if (OUTSIDE_GLOBALS.has(word)) reach.outside ??= word;
  };

  function visitAccess(node: ts.PropertyAccessExpression | ts.ElementAccessExpression): void {
    const owner = ts.isIdentifier(node.expression) ? node.expression.text : '';
    const key = ts.isPropertyAccessExpression(node) ? node.name.text : '';
    if (Object.hasOwn(HARMLESS_MEMBERS, owner) && !HARMLESS_MEMBERS[owner].test(key)) {
      reach.outside ??= key ? `${owner}.${key}` : owner;
    }
    if (GLOBAL_OBJECTS.has(owner) || owner === 'Reflect') name(key);
    visit(node.expression);
    if (ts.isElementAccessExpression(node)) visit(node.argumentExpression);
  }

  function visit(node: ts.Node): void {
    if (ts.isIdentifier(node)) return name(node.text);
    if (ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node)) return visitAccess(node);
    reach.patches ||= isPatch(node);
    const specifier = specifierOf(node);
    if (specifier && ts.isStringLiteralLike(specifier) && CONNECTING.test(specifier.text)) {
      reach.connects ??= specifier.text;
    }
    if (specifier && !ts.isStringLiteralLike(specifier)) reach.outside ??= 'a computed import';
    else if (specifier && !isBuiltin(specifier.text)) reach.specifiers.push(specifier.text);
    else if (specifier && !SEALED_MODULES.test(specifier.text)) reach.outside ??= specifier.text;
    ts.forEachChild(node, visit);
  }

  visit(ts.createSourceFile(fileName, text, ts.ScriptTarget.Latest, false, ts.ScriptKind.JS));
  return reach;
}
