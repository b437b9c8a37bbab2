// Which definitions a property access may find at run time. It errs towards too many.
import ts from 'typescript';
import { lookupOf, lookupOfFile, type Lookups, type Search } from '../lookups';
import { append, memoize, once, remember } from '../memo';
import { indexOf, type PropertyDefinition, type PropertyRead } from '../syntax/file-index';
import { heritageOf, isAccess, isStatic, keyOf, mayCollide, unwrap } from '../syntax/nodes';
import { inSourceOrder } from '../syntax/order';
import { alternativesOf } from '../syntax/roles';
import type { Type, Types } from '../types/checker';
import {
  type Class,
  foreignReadsIn,
  isCopiedFrom,
  isNominal,
  mayDefineAccessor,
  memberDefining,
  memberReading,
} from './members';
import { searchByName } from './names';

interface Definitions {
  inClasses: Map<Class, PropertyDefinition[]>;
  /** In object literals, and assigned from outside. */
  loose: PropertyDefinition[];
}

type Readers = Map<PropertyDefinition, PropertyRead[]>;

export class Properties {
  private readonly byName = new Map<string, Definitions>();
  private readonly stores = new Map<string, PropertyDefinition[]>();
  private readonly accessors = new Map<string, boolean>();
  private readonly readers = new Map<string, Readers>();
  private readonly foreignReaders = new Map<string, Readers>();
  private readonly byType = new Map<Type, Map<string, PropertyDefinition[]>>();

  private readonly allDefinitions: (key: string) => PropertyDefinition[];
  private readonly allReads: (key: string) => PropertyRead[];
  private readonly allForeignReads: (key: string) => PropertyRead[];
  /** The variables of this name. It serves the search for operator calls, which keeps its own account of edits. */
  readonly referencesNamed: (name: string) => ts.Identifier[];
  readonly definitionsOf: (read: PropertyRead) => PropertyDefinition[];

  constructor(
    private readonly files: ts.SourceFile[],
    private readonly types: Types,
    private readonly lookups: Lookups,
  ) {
    this.allDefinitions = searchByName(files, (file) => indexOf(file).definitions);
    this.allReads = searchByName(files, (file) => indexOf(file).reads);
    this.allForeignReads = searchByName(files, foreignReadsIn);
    this.referencesNamed = searchByName(files, (file) => indexOf(file).references);
    this.definitionsOf = lookups.memoize((read: PropertyRead) => this.findDefinitions(read));
  }

  /** The same for some of the files alone. */
  within(files: ts.SourceFile[]): Properties {
    return new Properties(files, this.types, this.lookups);
  }

  private note(search: Search, key: string): void {
    this.lookups.note(lookupOf(search, key));
    if (search === 'definition' || search === 'loose' || search === 'accessor') this.lookups.note(lookupOf('computed'));
  }

  /** A search among a class's relatives, and among what any object may have. */
  private noteAround(node: Class, key: string): void {
    this.note(this.hierarchy().open.has(node) ? 'definition' : 'loose', key);
    this.lookups.note(lookupOfFile('subclass', node));
  }

  /** The names that a computed key can be, if its type lists them. */
  namesOfComputed({ name }: ts.NamedDeclaration): string[] | undefined {
    return this.types.namesIn(this.types.of((name as ts.ComputedPropertyName).expression));
  }

  private readonly computed = once(() =>
    this.files.flatMap((file) => indexOf(file).computed).map((node) => ({ node, names: this.namesOfComputed(node) })),
  );

  private definitionsNamed(key: string): PropertyDefinition[] {
    const spelled = this.allDefinitions(key);
    const computed = this.computed().filter(({ names }) => names?.includes(key) ?? true);
    return computed.length > 0 ? [...spelled, ...computed.map(({ node }) => node)] : spelled;
  }

  readsNamed(key: string): PropertyRead[] {
    this.note('read', key);
    return this.allReads(key);
  }

  /** The reads that may find a property's definition, in the order of the files. */
  readsOf(definition: PropertyDefinition, key: string): PropertyRead[] {
    const owner = memberDefining(definition)?.parent as Class | undefined;
    const isOfAnyObject = !owner || this.hierarchy().open.has(owner);
    this.note(isOfAnyObject ? 'read' : 'foreign-read', key);
    if (owner) this.lookups.note(lookupOfFile('subclass', owner));
    return this.lookups.askAs(undefined, () => {
      if (isOfAnyObject) return this.match(this.readers, key, this.allReads).get(definition) ?? [];
      const foreign = this.match(this.foreignReaders, key, this.allForeignReads).get(definition) ?? [];
      const homes = new Set(this.relativesOf(owner).map((it) => it.getSourceFile()));
      const ofThis = [...homes]
        .flatMap((file) => (this.fileSet().has(file) && indexOf(file).reads.get(key)) || [])
        .filter((read) => memberReading(read) && this.definitionsOf(read).includes(definition));
      return inSourceOrder([...foreign, ...ofThis]);
    });
  }

  private readonly fileSet = once(() => new Set(this.files));

  private match(known: Map<string, Readers>, key: string, readsNamed: (key: string) => PropertyRead[]): Readers {
    return remember(known, key, () => {
      const readers: Readers = new Map();
      for (const read of readsNamed(key)) for (const found of this.definitionsOf(read)) append(readers, found, read);
      return readers;
    });
  }

  storesNamed(key: string): PropertyDefinition[] {
    this.note('store', key);
    return remember(this.stores, key, () => this.allDefinitions(key).filter(isAccess));
  }

  ownerTypeOf(read: PropertyRead): Type {
    return this.types.of(isAccess(read) ? read.expression : read.parent);
  }

  private findDefinitions(read: PropertyRead): PropertyDefinition[] {
    const key = keyOf(read)!;
    const member = memberReading(read);
    if (!member) {
      const source = isAccess(read) ? read.expression : read.parent.parent.initializer;
      const operands = source && alternativesOf(unwrap(source)) ? this.possibleOwners(source) : [];
      return this.definitionsOn([...this.types.objects(this.ownerTypeOf(read)), ...operands], key);
    }
    const owner = member.parent as Class;
    this.noteAround(owner, key);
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
  }

  /** The checker may drop an operand of `a || b` that it takes for unreachable, or for a subtype of the other. */
  private possibleOwners(expression: ts.Expression): Type[] {
    const operands = alternativesOf(unwrap(expression)) ?? [];
    return [...this.types.objects(this.types.of(expression)), ...operands.flatMap((it) => this.possibleOwners(it))];
  }

  definitionsOn(owners: readonly Type[], key: string): PropertyDefinition[] {
    const found = owners.flatMap((owner) => {
      const nominal = this.nominalClassOf(owner);
      if (nominal) this.noteAround(nominal, key);
      else this.note('definition', key);
      const known = remember(this.byType, owner, () => new Map());
      return remember(known, key, () => this.candidatesOn(owner, key).filter((it) => this.mayBelongTo(it, owner, key)));
    });
    return owners.length > 1 ? [...new Set(found)] : found;
  }

  /** Whether anything in the project may define a getter or a setter of this name. */
  mayBeAccessor(key: string): boolean {
    const may = remember(this.accessors, key, () => this.definitionsNamed(key).some(mayDefineAccessor));
    // After a yes, the asker goes on to search for the definitions themselves.
    if (!may) this.note('accessor', key);
    return may;
  }

  storesOn(owners: readonly Type[], key: string): PropertyDefinition[] {
    return this.storesNamed(key).filter((store) => owners.some((owner) => this.mayBelongTo(store, owner, key)));
  }

  private readonly nominalClassOf = memoize((owner: Type): Class | undefined => {
    const node = this.types.isInstance(owner) ? this.types.declarationsOf(owner).find(ts.isClassLike) : undefined;
    return node && isNominal(node) && !this.hierarchy().open.has(node) ? node : undefined;
  });

  private candidatesOn(owner: Type, key: string): PropertyDefinition[] {
    const node = this.nominalClassOf(owner);
    if (!node) return this.definitionsNamed(key);
    const { inClasses, loose } = this.named(key);
    return [...this.relativesOf(node).flatMap((it) => inClasses.get(it) ?? []), ...loose];
  }

  /** The project's classes that extend a class, at any remove. */
  descendantsOf(node: ts.Node): Class[] {
    this.lookups.note(lookupOfFile('subclass', node));
    return this.subclassesOf(node);
  }

  private subclassesOf(node: ts.Node): Class[] {
    return this.hierarchy().descendants.get(node) ?? [];
  }

  /** Those in the classes that extend a class. */
  overridesOf(node: ts.Node, key: string): PropertyDefinition[] {
    return this.descendantsOf(node).flatMap((it) => this.named(key).inClasses.get(it) ?? []);
  }

  /** Those that a class makes itself, and assignments from outside that may replace them. */
  assignmentsOn(node: Class, key: string): PropertyDefinition[] {
    this.note('loose', key);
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
      if (!heritageOf(node)) continue;
      if (this.types.hasOpenHeritage(node)) open.add(node);
      for (const ancestor of this.ancestorsOf(node)) if (ancestor !== node) append(descendants, ancestor, node);
    }
    return { descendants, open };
  });

  /** The classes that may be on the prototype chain of one of its instances. */
  private readonly relativesOf = memoize((node: Class): Class[] => [
    ...new Set([node, ...[node, ...this.subclassesOf(node)].flatMap(this.ancestorsOf), ...this.hierarchy().open]),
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
      ? [member.parent as Class, ...this.subclassesOf(member.parent)].map((it) => types.instanceOf(it))
      : types.objects(types.of(holder));
    if (member && this.hierarchy().open.has(member.parent as Class)) return true;
    if (ts.isObjectLiteralExpression(holder) && isCopiedFrom(holder)) return true;
    return candidates.some((it) => types.isUntyped(it) || fits(it, owner) || (isStore && !member && fits(owner, it)));
  }
}
