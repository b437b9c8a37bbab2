// Everything that one function takes from outside itself.
import ts from 'typescript';
import type { UnshippableSyntax } from '../../diagnostics/types';
import { type FunctionPath, INITIALISERS } from '../../runtime/format/definition';
import { remember } from '../memo';
import { optionsFor } from '../program/options-for';
import { bindingOf, isStable, refusalOfWrites } from '../syntax/bindings';
import { isRequire, loadsComputedPath } from '../syntax/module-syntax';
import {
  constructorOf,
  contains,
  decoratorsOf,
  freshName,
  hasModifier,
  isAccess,
  isErased,
  isStatic,
  keyOf,
  keyOfName,
  rootOf,
  type Unit,
  unwrap,
  walk,
} from '../syntax/nodes';
import { parseErrorsOf } from '../syntax/parse-errors';
import { accessOn, invocationOf, isAlwaysEvaluated, isReference, thisContainerOf, writeOf } from '../syntax/roles';
import { calleePath } from './callees';
import { captureOfImportMeta } from './import-meta';
import type { CapturesInput } from './input';
import { implicitJsxCaptures } from './jsx';
import { followImported, projectFileOf } from './lazy-imports';
import { classDeclaring, UseFollower, Uses } from './uses';
import { isKnownClass, isReceiverOf, type Meaning, meaningOf, nameForExpression, type Variable } from './variables';

const Kind = ts.SyntaxKind;

export interface CapturedVariable extends Variable {
  uses: Uses;
  certain: boolean;
}

export interface Captures {
  unit: Unit;
  variables: Map<string, CapturedVariable>;
  this?: Uses;
  super?: Uses;
  /** The expressions that shipped code says differently. */
  replacements: Map<ts.Node, Meaning>;
  /** The class around the unit whose private names it mentions. */
  privateNamesOf?: ts.ClassLikeDeclaration;
  /** The member whose `super` an arrow uses. */
  superOf?: ts.ClassElement;
  unshippable?: { syntax: UnshippableSyntax; site: ts.Node };
}

export type CapturesOf = (unit: Unit) => Captures;

export const instanceFieldsOf = (node: ts.ClassLikeDeclaration): ts.PropertyDeclaration[] =>
  node.members.filter(ts.isPropertyDeclaration).filter((field) => !isStatic(field) && !isErased(field));

/** The syntax that travels. */
export function partsOf(unit: Unit): ts.Node[] {
  const callable = ts.isClassLike(unit) ? constructorOf(unit) : unit;
  const fields = ts.isClassLike(unit) ? instanceFieldsOf(unit) : [];
  return [
    ...fields.flatMap((field) => [ts.isComputedPropertyName(field.name) ? field.name : undefined, field.initializer]),
    ...(callable?.parameters ?? [])
      .filter((it) => !isErased(it))
      .flatMap((parameter) => [parameter.name, parameter.initializer]),
    callable?.body,
  ].filter((part) => part !== undefined);
}

class Collector {
  readonly captures: Captures;
  private readonly follower: UseFollower;
  private readonly receiverFollower: UseFollower;

  constructor(
    private readonly input: CapturesInput,
    private readonly unit: Unit,
  ) {
    const { configurations, modules } = input;
    this.captures = { unit, variables: new Map(), replacements: new Map() };
    this.follower = this.followerOf('variable');
    this.receiverFollower = this.followerOf('this');
    let hasJsx = false;
    for (const part of partsOf(unit)) {
      walk(part, (node) => {
        hasJsx ||= ts.isJsxOpeningLikeElement(node) || ts.isJsxFragment(node);
        this.visit(node);
      });
    }
    if (hasJsx) {
      for (const variable of implicitJsxCaptures(configurations, modules, unit)) {
        this.variable(variable).uses.whole ??= unit;
      }
    }
    const isMisread = ({ start }: ts.DiagnosticWithLocation): boolean =>
      partsOf(unit).some((part) => part.pos <= start && start <= part.end);
    if (parseErrorsOf(unit.getSourceFile()).some(isMisread)) this.refuse('unknown', unit);
    const outerWith = ts.findAncestor(unit, ts.isWithStatement);
    if (outerWith) this.refuse('with', outerWith.expression);
    if (!ts.isClassLike(unit)) return;
    // A class's constructor is always compiled with the class's own private names.
    if (unit.members.some((it) => it.name && ts.isPrivateIdentifier(it.name))) this.usePrivateNames(unit, unit);
    // Standard decorators can add to what the constructor does. Legacy ones have done their work by then.
    const isLegacy = optionsFor(configurations, unit).experimentalDecorators;
    const members = unit.members.filter((it) => !isStatic(it));
    const decorated = isLegacy ? [] : members.filter((it) => decoratorsOf(it).length > 0);
    const altered =
      members.find((it) => hasModifier(it, Kind.AccessorKeyword)) ??
      decorated.find((it) => ts.isPropertyDeclaration(it) && keyOfName(it.name) === undefined);
    if (altered) this.refuse('decorators', altered);
    else if (decorated.length > 0) {
      const reader = `${freshName(unit.getSourceFile(), '_enclose')}.initialisers(this)`;
      this.variable({ name: INITIALISERS, path: INITIALISERS, kind: 'value', reader }).uses.whole ??= unit;
    }
    // A field's key is computed once with its class, and again by the worker.
    const unstable = instanceFieldsOf(unit).find(
      ({ name }) => ts.isComputedPropertyName(name) && !isStable(name.expression),
    );
    if (unstable) this.refuse('computed-field', unstable.name);
  }

  private followerOf(followed: 'variable' | 'this'): UseFollower {
    return new UseFollower({
      unit: this.unit,
      pathOfFunction: (expression, receiver) => this.pathOfFunction(expression, receiver),
      pathOfCallee: (callee) => calleePath(this.input.modules, this.input.types, this.unit, followed, callee),
      isKnownClass: (expression) => isKnownClass(this.input.originOf, expression, this.unit),
    });
  }

  private visit(node: ts.Node): void {
    if (ts.isIdentifier(node)) {
      if (isReference(node)) this.identifier(node);
    } else if (ts.isPrivateIdentifier(node)) {
      const owner = classDeclaring(node);
      if (owner && contains(owner, this.unit)) this.usePrivateNames(owner, node);
    } else if (node.kind === Kind.ThisKeyword) {
      if (isReceiverOf(this.unit, node)) {
        this.receiverFollower.reference(node as ts.Expression, (this.captures.this ??= new Uses()));
      }
    } else if (node.kind === Kind.SuperKeyword) {
      if (isReceiverOf(this.unit, node)) this.super(node as ts.Expression);
    } else if (ts.isMetaProperty(node)) {
      if (node.keywordToken === Kind.ImportKeyword) this.importMeta(node);
      else if (this.isOuter(node)) this.refuse('new.target', node);
    } else if (ts.isWithStatement(node)) {
      this.refuse('with', node.expression);
    } else if (ts.isCallExpression(node) && node.expression.kind === Kind.ImportKeyword) {
      this.dynamicImport(node);
    }
  }

  private identifier(node: ts.Identifier): void {
    if (node.text === 'arguments' && !bindingOf(node)) return this.arguments(node);
    if (isRequire(node) && loadsComputedPath(node.parent)) return this.refuse('project-import', node.parent);
    if (
      node.text === 'eval' &&
      ts.isCallExpression(node.parent) &&
      node.parent.expression === node &&
      !bindingOf(node)
    ) {
      return this.refuse('eval', node);
    }
    const meaning = meaningOf(this.input.modules, this.input.types, node, this.unit);
    if (!meaning) return;
    if ('inlined' in meaning) return void this.captures.replacements.set(meaning.site, meaning);
    const { site, member } = meaning;
    const variable = this.variable(meaning.variable);
    const binding = writeOf(node) && bindingOf(node);
    const refusal = binding && refusalOfWrites(binding);
    if (site !== node || variable.name !== node.text || member !== undefined || variable.kind === 'shared' || refusal) {
      this.captures.replacements.set(site, { ...meaning, refusal });
    }
    variable.certain ||= isAlwaysEvaluated(site, this.unit);
    this.follower.reference(site, member === undefined ? variable.uses : variable.uses.member(member));
  }

  private importMeta(node: ts.MetaProperty): void {
    const meaning = captureOfImportMeta(node);
    if (!meaning) return this.refuse('import.meta', node);
    this.captures.replacements.set(meaning.site, meaning);
    this.follower.reference(meaning.site, this.variable(meaning.variable).uses);
  }

  private arguments(node: ts.Identifier): void {
    if (this.isOuter(node)) return this.refuse('arguments', node);
    const access = thisContainerOf(node) === this.unit ? accessOn(node) : undefined;
    if (!access || keyOf(access) !== 'callee' || invocationOf(access)) return;
    const name = freshName(node.getSourceFile(), 'callee$');
    this.variable({ name, path: 'arguments.callee', kind: 'self' }).uses.whole ??= access;
  }

  private variable(variable: Variable): CapturedVariable {
    return remember(this.captures.variables, variable.name, () => ({ ...variable, uses: new Uses(), certain: false }));
  }

  private super(node: ts.Expression): void {
    const container = thisContainerOf(node);
    if (container !== this.unit) {
      if (!ts.isClassLike(container.parent) || !isAccess(node.parent)) return this.refuse('super', node);
      this.captures.superOf = container as ts.ClassElement;
      this.checkOneClass(node);
    }
    const uses = (this.captures.super ??= new Uses());
    const receiver = (this.captures.this ??= new Uses());
    this.follower.reference(node, uses);
    if (uses.whole || [...uses.members.values()].some((member) => member.write)) receiver.whole ??= node;
  }

  private dynamicImport(call: ts.CallExpression): void {
    if (loadsComputedPath(call)) return this.refuse('project-import', call);
    const [specifier] = call.arguments;
    const isOwn = specifier && ts.isStringLiteralLike(specifier) && projectFileOf(this.input.modules, specifier);
    const variable = this.variable(
      isOwn
        ? {
            name: nameForExpression(call, `import.${specifier.text}`),
            path: `import(${JSON.stringify(specifier.text)})`,
            kind: 'module',
            specifier,
          }
        : { name: freshName(call.getSourceFile(), 'import$'), path: 'import()', kind: 'dynamic-import' },
    );
    if (isOwn) followImported(this.follower, call, variable.uses);
    this.captures.replacements.set(call.expression, { variable, site: call.expression });
  }

  private usePrivateNames(owner: ts.ClassLikeDeclaration, site: ts.Node): void {
    if ((this.captures.privateNamesOf ??= owner) !== owner) this.refuse('private-names', site);
    this.checkOneClass(site);
  }

  private checkOneClass(site: ts.Node): void {
    const { privateNamesOf, superOf } = this.captures;
    if (privateNamesOf && superOf && superOf.parent !== privateNamesOf) this.refuse('private-names', site);
  }

  private isOuter(node: ts.Node): boolean {
    return !contains(this.unit, thisContainerOf(node));
  }

  private pathOfFunction(expression: ts.Expression, receiver: ts.Node): FunctionPath | undefined {
    const node = unwrap(expression);
    if (node.kind === Kind.ThisKeyword) {
      // `pack` knows a method's `this` only while it looks at that very object.
      const isKnown = ts.isArrowFunction(this.unit) || receiver.kind === Kind.ThisKeyword;
      return isKnown && isReceiverOf(this.unit, node) ? ['this'] : undefined;
    }
    const root = rootOf(node);
    const meaning = ts.isIdentifier(root)
      ? meaningOf(this.input.modules, this.input.types, root, this.unit)
      : undefined;
    if (meaning?.site === node) {
      const isPlain =
        'variable' in meaning && meaning.member === undefined && /^(?:value|namespace)$/.test(meaning.variable.kind);
      return isPlain ? [meaning.variable.name] : undefined;
    }
    const key = isAccess(node) ? keyOf(node) : undefined;
    const owner =
      key === undefined || key.startsWith('#')
        ? undefined
        : this.pathOfFunction((node as ts.PropertyAccessExpression).expression, receiver);
    return owner && [...owner, key!];
  }

  private refuse(syntax: UnshippableSyntax, site: ts.Node): void {
    this.captures.unshippable ??= { syntax, site };
  }
}

export const collectCaptures = (input: CapturesInput, unit: Unit): Captures => new Collector(input, unit).captures;
