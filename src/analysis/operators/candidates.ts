// The calls that are worth a question to the checker: those whose callee goes by a name that an operator may have.
import ts from 'typescript';
import { append, memoize } from '../memo';
import type { Neighbourhood } from '../origins/neighbourhood';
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
import type { InformedFiles } from './informed';
import { PAGE_METHOD } from './match';

/** `const run = pool.run`, `pool.run.bind(pool)` and `makeRunner()` all go by the name that they mention. */
function mentionIn(expression: ts.Expression): ts.Expression {
  const node = unwrap(expression);
  if (!ts.isCallExpression(node)) return node;
  return (lastName(node.expression) === 'bind' && receiverOf(node)) || node.expression;
}

/** Whether it is what a function gives, as opposed to a bound copy of one, or a module. */
function isResult(expression: ts.Expression): boolean {
  const node = unwrap(expression);
  return ts.isCallExpression(node) && !/^(?:bind|require)$/.test(lastName(node.expression) ?? '');
}

interface Renaming {
  from: string;
  to: string;
  /** The expression that gets the new name, if it is a value's. */
  value?: ts.Expression;
}

function nameOfType(type: ts.TypeNode): string | undefined {
  const name = ts.isTypeReferenceNode(type) ? type.typeName : ts.isTypeQueryNode(type) ? type.exprName : undefined;
  return name && (ts.isIdentifier(name) ? name.text : name.right.text);
}

/** For each name, the other names under which a file passes it on. */
const renamingsIn = memoize((file: ts.SourceFile): Renaming[] => {
  const renamings: Renaming[] = [];
  const add = (from: string | undefined, to: string | undefined, value?: ts.Expression): void => {
    if (from !== undefined && to !== undefined && from !== to) renamings.push({ from, to, value });
  };
  const addValue = (value: ts.Expression, to: string | undefined): void => add(lastName(mentionIn(value)), to, value);
  const visit = (node: ts.Node): void => {
    if (ts.isImportSpecifier(node) || ts.isExportSpecifier(node)) add(node.propertyName?.text, node.name.text);
    else if (ts.isImportClause(node)) add('default', node.name?.text);
    else if (ts.isExportAssignment(node)) addValue(node.expression, 'default');
    else if (ts.isBindingElement(node)) add(keyOf(node), keyOfName(node.name));
    else if (isAssignment(node)) addValue(node.right, lastName(node.left));
    else if (ts.isFunctionDeclaration(node) || ts.isClassDeclaration(node)) {
      if (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Default) add(node.name?.text, 'default');
    } else if (ts.isExpressionWithTypeArguments(node)) {
      add(lastName(node.expression), keyOfName((node.parent.parent as ts.NamedDeclaration).name));
    } else {
      const { name, type, initializer } = node as ts.VariableDeclaration;
      if (name && type) add(nameOfType(type), keyOfName(name));
      if (name && initializer) addValue(initializer, keyOfName(name));
    }
    ts.forEachChild(node, visit);
  };
  visit(file);
  renamings.push({ from: 'exports', to: 'require' });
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
  private readonly renamings = new Map<string, Renaming[]>();
  /** Every name that `spread` has given. */
  readonly names = new Set<string>();
  private readonly filesRead = new Set<ts.SourceFile>();

  constructor(
    private readonly informed: InformedFiles,
    /** Whether no operator of this name gives another as its result. Most of a project's names derive from a `map`. */
    private readonly makesNoOperator: (name: string) => boolean,
    /** The files in which to look for calls, if not all. */
    private readonly only?: ts.SourceFile[],
  ) {}

  /** An operator can come to no other file, by an import or as a value. The scope grows as wrappers are found. */
  private get scope(): Neighbourhood {
    return this.informed.isEveryFile ? this.informed.neighbourhood.whole() : this.informed.neighbourhood;
  }

  /** Every name that leads back to one of these. */
  spread(start: Iterable<string>): Set<string> {
    for (const file of this.scope.files.filter((it) => !this.filesRead.has(it))) {
      this.filesRead.add(file);
      for (const renaming of renamingsIn(file)) append(this.renamings, renaming.from, renaming);
    }
    const names = [...start];
    const mayMakeOperators = names.filter((name) => !this.makesNoOperator(name));
    const spread = new Set([
      ...this.follow(names, (value) => !isResult(value)),
      ...this.follow(mayMakeOperators, () => true),
    ]);
    for (const name of spread) this.names.add(name);
    return spread;
  }

  private follow(start: string[], counts: (value: ts.Expression) => boolean): Set<string> {
    const names = new Set(start);
    for (const name of names) {
      for (const { to, value } of this.renamings.get(name) ?? []) {
        if (!names.has(to) && (!value || (counts(value) && !this.givesNoOperator(value)))) names.add(to);
      }
    }
    return names;
  }

  /** `mayHold` can rule a file out for a name, before its calls are looked at. */
  callsNamed(start: Iterable<string>, mayHold?: (file: ts.SourceFile, name: string) => boolean): Invocation[] {
    return [...this.spread(start)]
      .flatMap((name) => {
        // A test runner may make a browser's page a global.
        const scope = PAGE_METHOD.test(name) ? this.informed.neighbourhood.whole() : this.scope;
        const files = (this.only ?? (mayHold && scope.files))?.filter(
          (it) => scope.has(it) && (mayHold?.(it, name) ?? true),
        );
        const properties = files ? scope.properties.within(files) : scope.properties;
        return [...properties.referencesNamed(name), ...properties.readsNamed(name).filter(isAccess)];
      })
      .flatMap((callee) => invocationOf(callee) ?? [])
      .filter(isInvocation)
      .flatMap((call) => [call, ...[invocationOf(call) ?? []].flat().filter(isInvocation)])
      .filter((call) => !this.givesNoOperator(call.expression));
  }

  /** A function that knows of no operator can still give back one that its caller passes. */
  private givesNoOperator(value: ts.Expression): boolean {
    const isCall = ts.isCallExpression(unwrap(value));
    return this.informed.rulesOut(mentionIn(value)) && !(isCall && this.informed.has(value.getSourceFile()));
  }
}
