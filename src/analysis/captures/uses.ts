// What a function does with a value that it did not make: the member paths that it follows, and where they end.
import ts from 'typescript';
import type { FunctionPath, Passing } from '../../runtime/format/definition';
import { remember } from '../memo';
import {
  type Binding,
  bindingDeclaredBy,
  bindingOf,
  isConstant,
  isExported,
  lookUp,
  referencesTo,
} from '../syntax/bindings';
import { indexOf, receiversIn } from '../syntax/file-index';
import {
  constructorOf,
  contains,
  isAccess,
  isErased,
  isFunctionLiteral,
  isFunctionNode,
  isInvocation,
  isParameterProperty,
  keyOf,
  keyOfName,
  literalKey,
  type Unit,
  unwrap,
  wrapped,
} from '../syntax/nodes';
import { isPrinted } from '../syntax/oddities';
import { accessOn, alternativesOf, invocationOf, isOnlyTested, thisContainerOf, writeOf } from '../syntax/roles';

/** A value's place among the arguments of a call. */
export interface Pass {
  passing: Passing;
  /** The `f` of `f(x)`, `new f(x)` and `f.call(receiver, x)`. */
  callee: ts.Expression;
  index: number;
  argument: ts.Expression;
}

/** A `Usage`, with the syntax that it was read from. */
export class Uses {
  /** The expressions and binding elements that evaluate to the value, in the order found. */
  readonly sites: (ts.Expression | ts.BindingElement)[] = [];
  readonly members = new Map<string, Uses>();
  readonly receiverOf: { path: FunctionPath; site: ts.Expression }[] = [];
  readonly passes: Pass[] = [];
  /** It is passed to some function, which may be one that is followed in place. */
  isArgument = false;
  /** Where it escapes. */
  whole?: ts.Node;
  call = false;
  construct = false;
  instanceOf = false;
  classTested = false;
  printed = false;
  read = false;
  write = false;

  constructor(
    readonly key = '',
    /** The class that declares the key, if that is a private name. */
    readonly declaredBy?: ts.ClassLikeDeclaration,
  ) {}

  /** A member that has no site was named only by `in`. */
  get isOnlySought(): boolean {
    return this.key !== '' && this.sites.length === 0 && !this.read;
  }

  member(key: string, declaredBy?: ts.ClassLikeDeclaration): Uses {
    return remember(this.members, declaredBy ? `${declaredBy.pos}${key}` : `.${key}`, () => new Uses(key, declaredBy));
  }
}

export const passingsOf = ({ passes }: Uses): Passing[] => [
  ...new Map(passes.map(({ passing }) => [JSON.stringify(passing), passing])).values(),
];

/** The parameters that are the only way to the argument in their position. */
export function namedParametersOf(unit: Unit): ts.ParameterDeclaration[] {
  const callable = ts.isClassLike(unit) ? constructorOf(unit) : unit;
  const mentions = indexOf(unit.getSourceFile()).references;
  const hidesUses =
    mentions.get('arguments')?.some((it) => thisContainerOf(it) === callable) ||
    mentions.get('eval')?.some((it) => contains(unit, it));
  return callable && !hidesUses ? callable.parameters.filter((it) => !isErased(it) && !it.dotDotDotToken) : [];
}

export function classDeclaring(name: ts.PrivateIdentifier): ts.ClassLikeDeclaration | undefined {
  const declares = (member: ts.ClassElement): boolean =>
    !!member.name && ts.isPrivateIdentifier(member.name) && keyOfName(member.name) === name.text;
  return ts.findAncestor(name, (it): it is ts.ClassLikeDeclaration => ts.isClassLike(it) && it.members.some(declares));
}

export type Declaration = ts.VariableDeclaration | ts.BindingElement | ts.ParameterDeclaration;

/** The variable of `const alias = value` or `const { alias } = value`, if it can never mean anything else. */
export function aliasDeclaredBy(declaration: Declaration): Binding | undefined {
  const binding = bindingDeclaredBy(declaration);
  return binding && isConstant(binding) && !isExported(binding) ? binding : undefined;
}

/** Each alias that is used twice can double the paths. Past this many, a value is used whole. */
const MAX_ALIASES = 2000;

/** What only the function around a use can tell. */
interface Surroundings {
  unit?: Unit;
  /** The path by which `pack` can find the function that an expression names, if there is one. */
  pathOfFunction?(expression: ts.Expression, receiver: ts.Node): FunctionPath | undefined;
  /** The same, for the function that a value is passed to. */
  pathOfCallee?(callee: ts.Expression): FunctionPath | undefined;
  /** Whether it is a built-in, or a class in which `pack` would see a `Symbol.hasInstance`. */
  isKnownClass?(expression: ts.Expression): boolean;
}

/** Where a variable is called `undefined`, `==` may convert the other side. */
const mentionsOwnUndefined = (node: ts.Node): boolean => ts.isBinaryExpression(node) && !!lookUp('undefined', node);

/** Whether it does nothing with its initialiser but name it, or take it apart. */
function givesName(node: ts.Node): node is Declaration {
  if (ts.isVariableDeclaration(node)) return !(node.parent.flags & ts.NodeFlags.Using);
  return ts.isBindingElement(node) || (ts.isParameter(node) && !isParameterProperty(node));
}

/** The function that a callee is, if it is written in place or is a constant within the unit. */
function localFunction(callee: ts.Expression, unit: ts.Node | undefined): Unit | undefined {
  if (isFunctionLiteral(callee)) return callee;
  const binding = ts.isIdentifier(callee) ? bindingOf(callee) : undefined;
  if (!binding || !unit || !isConstant(binding) || !contains(unit, binding.scope)) return undefined;
  const [declaration] = binding.declarations;
  const value = ts.isVariableDeclaration(declaration)
    ? declaration.initializer && unwrap(declaration.initializer)
    : declaration;
  return value && isFunctionNode(value) ? value : undefined;
}

/** Follows references outwards through the code around them. Whatever it does not understand is a whole use. */
export class UseFollower {
  private readonly aliases = new Set<Binding>();
  private aliasesFollowed = 0;

  constructor(private readonly surroundings: Surroundings = {}) {}

  reference(site: ts.Expression, uses: Uses): void {
    uses.sites.push(site);
    const write = writeOf(site);
    if (write) uses.write = true;
    if (write === 'only') return;
    uses.read = true;
    if (write) uses.whole ??= site;
    else this.value(site, uses);
  }

  parameter(parameter: ts.ParameterDeclaration, uses: Uses): void {
    uses.read = true;
    if (givesName(parameter)) this.declaration(parameter, uses, parameter);
    else uses.whole ??= parameter;
  }

  private value(expression: ts.Node, uses: Uses): void {
    const node = wrapped(expression);
    const { parent } = node;
    const access = accessOn(node);
    const invocation = invocationOf(node);
    if (access) {
      const key = keyOf(access);
      if (key === undefined || key === '__proto__' || ts.isDeleteExpression(wrapped(access).parent)) {
        uses.whole ??= expression;
      } else {
        const isPrivate = ts.isPropertyAccessExpression(access) && ts.isPrivateIdentifier(access.name);
        this.reference(
          access,
          uses.member(key, isPrivate ? classDeclaring(access.name as ts.PrivateIdentifier) : undefined),
        );
      }
    } else if (invocation) {
      if (ts.isNewExpression(invocation)) uses.construct = true;
      else uses.call = true;
    } else if (isOnlyTested(node) && !mentionsOwnUndefined(parent)) {
      return;
    } else if (alternativesOf(parent) && !writeOf((parent as ts.BinaryExpression).left ?? parent)) {
      this.value(parent, uses);
    } else if (givesName(parent)) {
      this.declaration(parent, uses, expression);
    } else if (!this.operand(node, uses) && !this.receiver(node, uses) && !this.argument(node, uses)) {
      uses.whole ??= expression;
      uses.printed ||= isPrinted(node);
      if (ts.isExpressionWithTypeArguments(parent)) uses.construct = true;
    }
  }

  private declaration(declaration: Declaration, uses: Uses, site: ts.Node): void {
    const { name } = declaration;
    const alias = ts.isIdentifier(name) ? aliasDeclaredBy(declaration) : undefined;
    if (alias && !this.aliases.has(alias) && this.aliasesFollowed++ < MAX_ALIASES) {
      this.aliases.add(alias);
      for (const reference of referencesTo(alias)) this.value(reference, uses);
      this.aliases.delete(alias);
    } else if (
      ts.isObjectBindingPattern(name) &&
      name.elements.every((it) => (keyOf(it) ?? '__proto__') !== '__proto__')
    ) {
      for (const element of name.elements) {
        const member = uses.member(keyOf(element)!);
        member.sites.push(element);
        member.read = true;
        this.declaration(element, member, element);
      }
    } else {
      uses.whole ??= site;
    }
  }

  /** `instanceof` and `in` need none of the value's contents. */
  private operand(node: ts.Node, uses: Uses): boolean {
    if (!ts.isBinaryExpression(node.parent)) return false;
    const { left, operatorToken, right } = node.parent;
    if (operatorToken.kind === ts.SyntaxKind.InstanceOfKeyword) {
      if (node === right) return (uses.instanceOf = true);
      return !!this.surroundings.isKnownClass?.(right) && (uses.classTested = true);
    }
    const key = operatorToken.kind === ts.SyntaxKind.InKeyword && node === right ? literalKey(left) : undefined;
    if (key) uses.member(key);
    return !!key;
  }

  /** `f.call(value)`, `f.apply(value)` and `f.bind(value)` need of the value only what `f` needs of `this`. */
  private receiver(node: ts.Node, uses: Uses): boolean {
    const call = node.parent;
    if (!ts.isCallExpression(call) || call.arguments[0] !== node) return false;
    const callee = unwrap(call.expression);
    if (!isAccess(callee) || !/^(?:call|apply|bind)$/.test(keyOf(callee) ?? '')) return false;
    const fn = unwrap(callee.expression);
    if (ts.isFunctionExpression(fn) && !fn.name) {
      for (const self of receiversIn(fn)) this.value(self, uses);
      return true;
    }
    const path = this.surroundings.pathOfFunction?.(callee.expression, unwrap(call.arguments[0]));
    if (path) uses.receiverOf.push({ path, site: callee.expression });
    return path !== undefined;
  }

  /** `f(value)` needs of the value only what `f` needs of its parameter. */
  private argument(node: ts.Node, uses: Uses): boolean {
    const call = node.parent;
    const position = isInvocation(call) ? (call.arguments?.indexOf(node as ts.Expression) ?? -1) : -1;
    if (!isInvocation(call) || position < 0 || call.arguments!.slice(0, position).some(ts.isSpreadElement)) {
      return false;
    }
    const called = unwrap(call.expression);
    const isBorrowed = ts.isCallExpression(call) && isAccess(called) && /^(?:call|bind)$/.test(keyOf(called) ?? '');
    const [callee, index] = isBorrowed ? [unwrap(called.expression), position - 1] : [called, position];
    if (index < 0) return false;
    uses.isArgument = true;

    const path = this.surroundings.pathOfCallee?.(callee);
    if (path) {
      const how = isBorrowed ? 'borrowed' : ts.isNewExpression(call) ? 'new' : undefined;
      const passing: Passing = how ? [path, index, how] : [path, index];
      uses.passes.push({ passing, callee, index, argument: node as ts.Expression });
      return true;
    }
    const local = isBorrowed ? undefined : localFunction(callee, this.surroundings.unit);
    const parameter = local && namedParametersOf(local)[index];
    if (parameter) this.declaration(parameter, uses, node);
    return !!parameter;
  }
}
