// The calls that are worth a question to the checker: those whose callee goes by a name that an operator may have.
import ts from 'typescript';
import type { Codebase } from '../codebase';
import { append, memoize } from '../memo';
import { ownName } from '../syntax/labels';
import {
  type Invocation,
  isAccess,
  isAssignment,
  isInvocation,
  keyOf,
  keyOfName,
  lastName,
  receiverOf,
  unwrap,
} from '../syntax/nodes';
import { invocationOf } from '../syntax/roles';

/** `const run = pool.run`, `pool.run.bind(pool)` and `makeRunner()` all go by the name that they mention. */
function nameOfValue(expression: ts.Expression): string | undefined {
  const node = unwrap(expression);
  if (!ts.isCallExpression(node)) return lastName(node);
  return lastName((lastName(node.expression) === 'bind' && receiverOf(node)) || node.expression);
}

function nameOfType(type: ts.TypeNode): string | undefined {
  const name = ts.isTypeReferenceNode(type) ? type.typeName : ts.isTypeQueryNode(type) ? type.exprName : undefined;
  return name && (ts.isIdentifier(name) ? name.text : name.right.text);
}

/** For each name, the other names under which a file passes it on. */
const renamingsIn = memoize((file: ts.SourceFile): [from: string, to: string][] => {
  const renamings: [string, string][] = [];
  const add = (from: string | undefined, to: string | undefined): void => {
    if (from !== undefined && to !== undefined && from !== to) renamings.push([from, to]);
  };
  const visit = (node: ts.Node): void => {
    if (ts.isImportSpecifier(node) || ts.isExportSpecifier(node)) add(node.propertyName?.text, node.name.text);
    else if (ts.isImportClause(node)) add('default', node.name?.text);
    else if (ts.isExportAssignment(node)) add(nameOfValue(node.expression), 'default');
    else if (ts.isBindingElement(node)) add(keyOf(node), keyOfName(node.name));
    else if (isAssignment(node)) add(nameOfValue(node.right), lastName(node.left));
    else if (ts.isFunctionDeclaration(node) || ts.isClassDeclaration(node)) {
      if (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Default) add(node.name?.text, 'default');
    } else if (ts.isExpressionWithTypeArguments(node)) {
      add(lastName(node.expression), keyOfName((node.parent.parent as ts.NamedDeclaration).name));
    } else {
      const { name, type, initializer } = node as ts.VariableDeclaration;
      if (name && type) add(nameOfType(type), keyOfName(name));
      if (name && initializer) add(nameOfValue(initializer), keyOfName(name));
    }
    ts.forEachChild(node, visit);
  };
  visit(file);
  renamings.push(['exports', 'require']);
  return renamings;
});

/** The names by which callers may know a function, a method, a constructor or a function type. */
export function namesOfCallable(callable: ts.Node): string[] {
  const holders: ts.Node[] = [callable];
  for (let node = callable.parent; !ts.isSourceFile(node) && holders.length < 3; node = node.parent) {
    const isAnonymous = !(callable as ts.NamedDeclaration).name;
    if (isAnonymous && ((node as ts.NamedDeclaration).name || ts.isFunctionLike(node))) holders.push(node);
  }
  return holders.flatMap((node) => ownName(node)?.split('.').at(-1) ?? []);
}

export class Candidates {
  private readonly renamings = new Map<string, string[]>();

  constructor(private readonly codebase: Codebase) {
    for (const file of codebase.files) for (const [from, to] of renamingsIn(file)) append(this.renamings, from, to);
  }

  /** Every name that leads back to one of these. */
  spread(start: Iterable<string>): Set<string> {
    const names = new Set(start);
    for (const name of names) for (const other of this.renamings.get(name) ?? []) names.add(other);
    return names;
  }

  callsNamed(start: Iterable<string>): Invocation[] {
    const { properties } = this.codebase;
    return [...this.spread(start)]
      .flatMap((name) => [...properties.referencesNamed(name), ...properties.readsNamed(name).filter(isAccess)])
      .flatMap((callee) => invocationOf(callee) ?? [])
      .filter(isInvocation)
      .flatMap((call) => [call, ...[invocationOf(call) ?? []].flat().filter(isInvocation)]);
  }
}
