// Lexical scope: which variable an identifier means. It needs no types, so it is the same for JavaScript.
import ts from 'typescript';
import { append, memoize, remember } from '../memo';
import { indexOf, isSloppy } from './file-index';
import { hasModifier, isErased, walk } from './nodes';
import { activationOf, hasEffects, isReference, runsOutside, writeOf } from './roles';

export interface Binding {
  name: string;
  scope: ts.Node;
  declarations: ts.NamedDeclaration[];
}

type Declare = (declaration: ts.NamedDeclaration) => void;

function declareNames(declaration: ts.NamedDeclaration, declare: Declare): void {
  const name = declaration.name;
  if (!name) return;
  if (ts.isIdentifier(name)) return declare(declaration);
  if (!ts.isObjectBindingPattern(name) && !ts.isArrayBindingPattern(name)) return;
  for (const element of name.elements) if (ts.isBindingElement(element)) declareNames(element, declare);
}

const isBlockScoped = (list: ts.VariableDeclarationList): boolean => (list.flags & ts.NodeFlags.BlockScoped) !== 0;

function declareLexical(node: ts.Node, declare: Declare): void {
  if (isErased(node)) return;
  if (ts.isVariableStatement(node)) {
    declareLexical(node.declarationList, declare);
  } else if (ts.isVariableDeclarationList(node)) {
    if (isBlockScoped(node)) for (const declaration of node.declarations) declareNames(declaration, declare);
  } else if (ts.isImportDeclaration(node)) {
    const clause = node.importClause;
    if (!clause || ts.isTypeOnlyImportDeclaration(clause)) return;
    declareNames(clause, declare);
    const named = clause.namedBindings;
    if (named && ts.isNamespaceImport(named)) declare(named);
    else for (const element of named?.elements ?? []) if (!element.isTypeOnly) declare(element);
  } else if (
    ts.isFunctionDeclaration(node) ||
    ts.isClassDeclaration(node) ||
    ts.isEnumDeclaration(node) ||
    ts.isModuleDeclaration(node) ||
    ts.isImportEqualsDeclaration(node)
  ) {
    declareNames(node, declare);
  }
}

function declareHoisted(body: ts.Node, declare: Declare): void {
  walk(body, (node) => {
    if (ts.isVariableDeclarationList(node)) {
      if (!isBlockScoped(node)) for (const declaration of node.declarations) declareNames(declaration, declare);
      return false;
    }
    // In sloppy mode a function in a block is also a variable of the function around it.
    if (ts.isFunctionDeclaration(node) && node.parent !== body && isSloppy(body)) declareNames(node, declare);
    return (
      node === body ||
      !(ts.isExpression(node) || ts.isFunctionLike(node) || ts.isClassLike(node) || ts.isModuleDeclaration(node))
    );
  });
}

const bindingsIn = memoize((scope: ts.Node): Map<string, Binding> => {
  const bindings = new Map<string, Binding>();
  const isBody = ts.isBlock(scope) && ts.isFunctionLike(scope.parent);
  const declare: Declare = (declaration) => {
    const name = (declaration.name as ts.Identifier).text;
    const parameter = isBody ? bindingsIn(scope.parent).get(name) : undefined;
    const redeclared = parameter?.declarations[0] !== scope.parent ? parameter : undefined;
    remember(bindings, name, () => redeclared ?? { name, scope, declarations: [] }).declarations.push(declaration);
  };
  if (ts.isFunctionLike(scope)) {
    for (const parameter of scope.parameters) declareNames(parameter, declare);
    if (ts.isFunctionExpression(scope) && scope.name && !bindings.has(scope.name.text)) declare(scope);
  } else if (ts.isClassExpression(scope)) {
    declareNames(scope, declare);
  } else if (ts.isEnumDeclaration(scope)) {
    for (const member of scope.members) declareNames(member, declare);
  } else if (ts.isCatchClause(scope)) {
    if (scope.variableDeclaration) declareNames(scope.variableDeclaration, declare);
  } else if (ts.isCaseBlock(scope)) {
    for (const statement of scope.clauses.flatMap((clause) => clause.statements)) declareLexical(statement, declare);
  } else if (ts.isBlock(scope) || ts.isModuleBlock(scope) || ts.isSourceFile(scope)) {
    for (const statement of scope.statements) declareLexical(statement, declare);
    if (isBody || !ts.isBlock(scope) || ts.isClassStaticBlockDeclaration(scope.parent)) declareHoisted(scope, declare);
  } else {
    const initializer = (scope as ts.ForStatement).initializer;
    if (initializer) declareLexical(initializer, declare);
  }
  return bindings;
});

const Kind = ts.SyntaxKind;
const SCOPES = new Set([
  ...[Kind.SourceFile, Kind.Block, Kind.ModuleBlock, Kind.CaseBlock, Kind.CatchClause, Kind.ClassExpression],
  ...[Kind.ForStatement, Kind.ForInStatement, Kind.ForOfStatement, Kind.EnumDeclaration],
]);

/** The statement that holds a declaration's modifiers. */
export const statementOf = (declaration: ts.Node): ts.Node =>
  ts.findAncestor(declaration, ts.isStatement) ?? declaration;

export const isExported = (binding: Binding): boolean =>
  (ts.isSourceFile(binding.scope) || ts.isModuleBlock(binding.scope)) &&
  binding.declarations.some((declaration) => hasModifier(statementOf(declaration), Kind.ExportKeyword));

/** What any block of a namespace exports under a name. */
export function namespaceExport(declarations: readonly ts.Node[], name: string): Binding | undefined {
  for (const declaration of declarations) {
    if (!ts.isModuleDeclaration(declaration) || !declaration.body) continue;
    const { body } = declaration;
    if (ts.isModuleDeclaration(body) && body.name.text === name) {
      return { name, scope: declaration, declarations: [body] };
    }
    const binding = ts.isModuleBlock(body) ? bindingsIn(body).get(name) : undefined;
    if (binding && isExported(binding)) return binding;
  }
  return undefined;
}

/** The variable that `name` means at a node. A global has none. */
export function lookUp(name: string, from: ts.Node): Binding | undefined {
  for (let child = from, scope = from.parent; scope; child = scope, scope = scope.parent) {
    if (!SCOPES.has(scope.kind) && !(ts.isFunctionLike(scope) && !runsOutside(child))) continue;
    const binding = bindingsIn(scope).get(name);
    if (binding) return binding;
    if (!ts.isModuleBlock(scope)) continue;
    const merged = namespaceExport(lookUp(scope.parent.name.text, scope.parent)?.declarations ?? [], name);
    if (merged) return merged;
  }
  return undefined;
}

export const bindingOf = memoize((node: ts.Identifier): Binding | undefined => lookUp(node.text, node));

export const topLevelBinding = (file: ts.SourceFile, name: string): Binding | undefined => bindingsIn(file).get(name);

export const topLevelBindings = (file: ts.SourceFile): Iterable<Binding> => bindingsIn(file).values();

/** The variable that a declaration introduces. */
export function bindingDeclaredBy(declaration: ts.NamedDeclaration): Binding | undefined {
  const name = declaration.name;
  if (!name || !ts.isIdentifier(name)) return undefined;
  return ts.isFunctionDeclaration(declaration) ? lookUp(name.text, declaration) : bindingOf(name);
}

const referencesByBinding = memoize((sameName: ts.Identifier[]): Map<Binding | undefined, ts.Identifier[]> => {
  const groups = new Map<Binding | undefined, ts.Identifier[]>();
  for (const reference of sameName) append(groups, bindingOf(reference), reference);
  return groups;
});

/** Its uses in its own file. */
export function referencesTo(binding: Binding): ts.Identifier[] {
  const sameName = indexOf(binding.scope.getSourceFile()).references.get(binding.name);
  return (sameName && referencesByBinding(sameName).get(binding)) ?? [];
}

/** What an assignment to it does, if it cannot succeed. A function's own name is ignored by one, outside strict mode. */
export function refusalOfWrites({ declarations: [declaration] }: Binding): 'throws' | 'ignores' | undefined {
  if (ts.isFunctionExpression(declaration)) return 'ignores';
  const isVariable = ts.isVariableDeclaration(declaration) || ts.isBindingElement(declaration);
  const isConst = isVariable && (ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Constant) !== 0;
  return isConst || ts.isClassExpression(declaration) || ts.isImportDeclaration(statementOf(declaration))
    ? 'throws'
    : undefined;
}

export const assignmentsTo = memoize((binding: Binding): ts.Identifier[] =>
  refusalOfWrites(binding) ? [] : referencesTo(binding).filter(writeOf),
);

/** Whether it holds what its one declaration gave it, for good. */
export function isConstant(binding: Binding): boolean {
  const givers = binding.declarations.filter((declaration) => !ts.isModuleDeclaration(declaration));
  return givers.length <= 1 && assignmentsTo(binding).length === 0;
}

/** Whether an expression gives the same when it is evaluated again. */
export function isStable(expression: ts.Expression): boolean {
  let stable = !hasEffects(expression);
  walk(expression, (node) => {
    const binding = ts.isIdentifier(node) && isReference(node) ? bindingOf(node) : undefined;
    stable &&= node.kind !== Kind.ThisKeyword && (!binding || isConstant(binding));
  });
  return stable;
}

/** Whether a call of some inner function can change it. Functions that share such a variable must go on sharing it. */
export const isShared = memoize((binding: Binding): boolean =>
  assignmentsTo(binding).some((assignment) => activationOf(assignment) !== activationOf(binding.scope)),
);

/** Whether code that is created at `node` might run before the variable is initialised. */
export function mayBeUninitialised(binding: Binding, node: ts.Node): boolean {
  const [declaration] = binding.declarations;
  if (ts.isFunctionDeclaration(declaration) || ts.isFunctionLike(binding.scope)) return false;
  const list = ts.findAncestor(declaration, ts.isVariableDeclarationList);
  const isVariable = ts.isVariableDeclaration(declaration) || ts.isBindingElement(declaration);
  if (!isVariable || !list || ts.isCaseBlock(binding.scope)) return true;
  if (!isBlockScoped(list)) return false;
  const hoisted = ts.findAncestor(node, (ancestor) =>
    ancestor === binding.scope ? 'quit' : ts.isFunctionDeclaration(ancestor),
  );
  return hoisted !== undefined || node.pos < list.end;
}
