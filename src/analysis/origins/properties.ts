// Which definitions a property access may find at run time. It errs towards too many.
import ts from 'typescript';
import { append, memoize, once, remember } from '../memo';
import { type FileIndex, indexOf, type PropertyDefinition, type PropertyRead } from '../syntax/file-index';
import {
  constructorOf,
  isAccess,
  isParameterProperty,
  isStatic,
  keyOf,
  lastName,
  mayCollide,
  unwrap,
  wrapped,
} from '../syntax/nodes';
import { alternativesOf, thisContainerOf } from '../syntax/roles';
import type { Type, Types } from '../types/checker';

type Class = ts.ClassLikeDeclaration;

const isThis = (node: ts.Node): boolean =>
  node.kind === ts.SyntaxKind.ThisKeyword || node.kind === ts.SyntaxKind.SuperKeyword;

/** The class member in which an expression is `this` or `super`. */
function memberOfThis(expression: ts.Expression): ts.Node | undefined {
  const container = isThis(unwrap(expression)) ? thisContainerOf(expression) : undefined;
  return container?.parent && ts.isClassLike(container.parent) ? container : undefined;
}

/** The class member that is, or that holds, a definition on its own class. */
function memberDefining(definition: PropertyDefinition): ts.Node | undefined {
  if (isAccess(definition)) return memberOfThis(definition.expression);
  if (isParameterProperty(definition)) return definition.parent;
  return ts.isClassLike(definition.parent) ? definition : undefined;
}

const isNominal = memoize((node: Class): boolean =>
  [...node.members, ...(constructorOf(node)?.parameters ?? [])].some(
    (it) =>
      !isStatic(it) &&
      !ts.isConstructorDeclaration(it) &&
      ((!!it.name && ts.isPrivateIdentifier(it.name)) ||
        (ts.getCombinedModifierFlags(it) & ts.ModifierFlags.NonPublicAccessibilityModifier) !== 0),
  ),
);

interface Definitions {
  inClasses: Map<Class, PropertyDefinition[]>;
  /** In object literals, and assigned from outside. */
  loose: PropertyDefinition[];
}

export class Properties {
  private readonly byName = new Map<string, Definitions>();
  private readonly stores = new Map<string, PropertyDefinition[]>();
  private readonly accessors = new Map<string, boolean>();
  private readonly readers = new Map<string, Map<PropertyDefinition, PropertyRead[]>>();
  private readonly byType = new Map<Type, Map<string, PropertyDefinition[]>>();

  constructor(
    private readonly files: ts.SourceFile[],
    private readonly types: Types,
  ) {}

  private readonly allDefinitions = once(() => this.merge((index) => index.definitions));
  private readonly allReads = once(() => this.merge((index) => index.reads));
  private readonly allReferences = once(() => this.merge((index) => index.references));

  /** Each with the names that its key can be, if its type lists them. */
  private readonly computed = once(() =>
    this.files
      .flatMap((file) => indexOf(file).computed)
      .map((node) => ({
        node,
        names: this.types.namesIn(this.types.of((node.name as ts.ComputedPropertyName).expression)),
      })),
  );

  private definitionsNamed(key: string): PropertyDefinition[] {
    const spelled = this.allDefinitions().get(key) ?? [];
    const computed = this.computed().filter(({ names }) => names?.includes(key) ?? true);
    return computed.length > 0 ? [...spelled, ...computed.map(({ node }) => node)] : spelled;
  }

  readsNamed(key: string): PropertyRead[] {
    return this.allReads().get(key) ?? [];
  }

  /** The reads that may find a property's definition. */
  readsOf(definition: PropertyDefinition, key: string): PropertyRead[] {
    const byDefinition = remember(this.readers, key, () => {
      const reads = new Map<PropertyDefinition, PropertyRead[]>();
      for (const read of this.readsNamed(key)) for (const found of this.definitionsOf(read)) append(reads, found, read);
      return reads;
    });
    return byDefinition.get(definition) ?? [];
  }

  storesNamed(key: string): PropertyDefinition[] {
    return remember(this.stores, key, () => this.allDefinitions().get(key)?.filter(isAccess) ?? []);
  }

  referencesNamed(name: string): ts.Identifier[] {
    return this.allReferences().get(name) ?? [];
  }

  ownerTypeOf(read: PropertyRead): Type {
    return this.types.of(isAccess(read) ? read.expression : read.parent);
  }

  readonly definitionsOf = memoize((read: PropertyRead): PropertyDefinition[] => {
    const key = keyOf(read)!;
    const member = isAccess(read) ? memberOfThis(read.expression) : undefined;
    if (!member) {
      const source = isAccess(read) ? read.expression : read.parent.parent.initializer;
      const operands = source && alternativesOf(unwrap(source)) ? this.possibleOwners(source) : [];
      return this.definitionsOn([...this.types.objects(this.ownerTypeOf(read)), ...operands], key);
    }
    const owner = member.parent as Class;
    const { inClasses, loose } = this.named(key);
    const relatives = this.hierarchy().open.has(owner) ? [...inClasses.keys()] : this.relativesOf(owner);
    const own = relatives
      .flatMap((it) => inClasses.get(it) ?? [])
      .filter((it) => isStatic(memberDefining(it)!) === isStatic(member));
    if (loose.length === 0) return own;
    const type = isStatic(member) ? undefined : this.types.instanceOf(owner);
    const mayBeGrafted = (it: PropertyDefinition): boolean =>
      ts.isObjectLiteralExpression(it.parent) ? isCopiedFrom(it.parent) : !type || this.mayBelongTo(it, type, key);
    return [...own, ...loose.filter(mayBeGrafted)];
  });

  /** The checker may drop an operand of `a || b` that it takes for unreachable, or for a subtype of the other. */
  private possibleOwners(expression: ts.Expression): Type[] {
    const operands = alternativesOf(unwrap(expression)) ?? [];
    return [...this.types.objects(this.types.of(expression)), ...operands.flatMap((it) => this.possibleOwners(it))];
  }

  definitionsOn(owners: readonly Type[], key: string): PropertyDefinition[] {
    const found = owners.flatMap((owner) => {
      const known = remember(this.byType, owner, () => new Map());
      return remember(known, key, () => this.candidatesOn(owner, key).filter((it) => this.mayBelongTo(it, owner, key)));
    });
    return owners.length > 1 ? [...new Set(found)] : found;
  }

  /** Whether anything in the project may define a getter or a setter of this name. */
  mayBeAccessor(key: string): boolean {
    const may = (it: PropertyDefinition): boolean =>
      ts.isAccessor(it) || ts.isCallExpression(it) || (ts.isPropertyAssignment(it) && isCopiedFrom(it.parent));
    return remember(this.accessors, key, () => this.definitionsNamed(key).some(may));
  }

  storesOn(owners: readonly Type[], key: string): PropertyDefinition[] {
    return this.storesNamed(key).filter((store) => owners.some((owner) => this.mayBelongTo(store, owner, key)));
  }

  /** No other class can pass for one that has a private or protected member. */
  private candidatesOn(owner: Type, key: string): PropertyDefinition[] {
    const node = this.types.isInstance(owner) ? this.types.declarationsOf(owner).find(ts.isClassLike) : undefined;
    if (!node || !isNominal(node) || this.hierarchy().open.has(node)) return this.definitionsNamed(key);
    const { inClasses, loose } = this.named(key);
    return [...this.relativesOf(node).flatMap((it) => inClasses.get(it) ?? []), ...loose];
  }

  /** The project's classes that extend a class, at any remove. */
  descendantsOf(node: ts.Node): Class[] {
    return this.hierarchy().descendants.get(node) ?? [];
  }

  /** Those in the classes that extend a class. */
  overridesOf(node: ts.Node, key: string): PropertyDefinition[] {
    return this.descendantsOf(node).flatMap((it) => this.named(key).inClasses.get(it) ?? []);
  }

  /** Those that a class makes itself, and assignments from outside that may replace them. */
  assignmentsOn(node: Class, key: string): PropertyDefinition[] {
    const { inClasses, loose } = this.named(key);
    const type = this.types.instanceOf(node);
    const outside = loose.filter((it) => !ts.isObjectLiteralExpression(it.parent) && this.mayBelongTo(it, type, key));
    return [...(inClasses.get(node) ?? []), ...outside];
  }

  private named(key: string): Definitions {
    return remember(this.byName, key, () => {
      const definitions: Definitions = { inClasses: new Map(), loose: [] };
      for (const definition of this.definitionsNamed(key)) {
        const member = memberDefining(definition);
        if (member) append(definitions.inClasses, member.parent as Class, definition);
        else definitions.loose.push(definition);
      }
      return definitions;
    });
  }

  readonly ancestorsOf = memoize((node: Class): Class[] =>
    this.types
      .lineageOf(this.types.instanceOf(node))
      .flatMap((type) => this.types.declarationsOf(type).filter(ts.isClassLike)),
  );

  private readonly hierarchy = once(() => {
    const descendants = new Map<ts.Node, Class[]>();
    const open = new Set<Class>();
    for (const node of this.files.flatMap((file) => indexOf(file).classes)) {
      if (!node.heritageClauses?.some((clause) => clause.token === ts.SyntaxKind.ExtendsKeyword)) continue;
      if (this.types.hasOpenHeritage(node)) open.add(node);
      for (const ancestor of this.ancestorsOf(node)) if (ancestor !== node) append(descendants, ancestor, node);
    }
    return { descendants, open };
  });

  /** The classes that may be on the prototype chain of one of its instances. */
  private readonly relativesOf = memoize((node: Class): Class[] => [
    ...new Set([node, ...[node, ...this.descendantsOf(node)].flatMap(this.ancestorsOf), ...this.hierarchy().open]),
  ]);

  /** TypeScript is structural, so whatever has the right names may be the owner. */
  private mayBelongTo(definition: PropertyDefinition, owner: Type, key: string): boolean {
    const { types } = this;
    if (types.isUntyped(owner)) return true;
    const declarations = types.declarationsOfMember(owner, key);
    if (declarations.includes(definition as ts.Declaration)) return true;
    const isStore = isAccess(definition) || ts.isCallExpression(definition);
    // Types leave out a member whose key they cannot read.
    if (declarations.length === 0 && !isStore && !mayCollide((definition as ts.NamedDeclaration).name)) return false;
    const fits = (value: Type, type: Type): boolean =>
      types.requiredNamesOf(type).every((name) => types.propertiesOf(value).has(name));
    const member = memberDefining(definition);
    if (member && isStatic(member)) return types.signaturesOf(owner).length > 0 || !types.isConstructed(owner);
    const holder = isAccess(definition)
      ? definition.expression
      : ts.isCallExpression(definition)
        ? definition.arguments[0]
        : definition.parent;
    const candidates = member
      ? [member.parent as Class, ...this.descendantsOf(member.parent)].map((it) => types.instanceOf(it))
      : types.objects(types.of(holder));
    if (member && this.hierarchy().open.has(member.parent as Class)) return true;
    if (ts.isObjectLiteralExpression(holder) && isCopiedFrom(holder)) return true;
    return candidates.some((it) => types.isUntyped(it) || fits(it, owner) || (isStore && !member && fits(owner, it)));
  }

  private merge<T>(select: (index: FileIndex) => Map<string, T[]>): Map<string, T[]> {
    const merged = new Map<string, T[]>();
    for (const file of this.files) {
      for (const [name, items] of select(indexOf(file))) for (const item of items) append(merged, name, item);
    }
    return merged;
  }
}

/** Whether a literal's members are given to another object: `Object.assign(target, { … })`, `F.prototype = { … }`. */
function isCopiedFrom(literal: ts.ObjectLiteralExpression): boolean {
  const { parent } = wrapped(literal);
  if (ts.isBinaryExpression(parent)) return lastName(parent.left) === 'prototype';
  return (
    ts.isCallExpression(parent) &&
    /^(?:assign|defineProperties|create|setPrototypeOf|extend|mixin)$/.test(lastName(parent.expression) ?? '')
  );
}
