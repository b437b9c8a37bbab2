// The analysis's only door to the type checker. Other folders hold types, but never look inside one.
import ts from 'typescript';
import { memoize } from '../memo';
import { heritageOf, unwrap } from '../syntax/nodes';
import type { Provenance, Provenances } from './declarations';
import { createLazyChecker, type LazyChecker } from './lazy-checker';
import { presentable } from './text';
import { sortAlternatives } from './union-order';

export type Type = ts.Type;

export interface Member {
  /** One for each alternative of the owner that has it. */
  types: Type[];
  declarations: ts.Declaration[];
}

const Flags = ts.TypeFlags;
const NULLISH = Flags.Null | Flags.Undefined | Flags.Void | Flags.Never;
const PRIMITIVE =
  NULLISH |
  Flags.StringLike |
  Flags.NumberLike |
  Flags.BigIntLike |
  Flags.BooleanLike |
  Flags.EnumLike |
  Flags.ESSymbolLike;
const UNTYPED = Flags.Any | Flags.Unknown | Flags.NonPrimitive | Flags.Instantiable;

const objectFlags = (type: Type): ts.ObjectFlags =>
  type.flags & Flags.Object ? (type as ts.ObjectType).objectFlags : 0;
const targetOf = (type: Type): Type =>
  objectFlags(type) & ts.ObjectFlags.Reference ? (type as ts.TypeReference).target : type;

export class Types {
  private readonly checker: ts.TypeChecker;
  private readonly bound: LazyChecker['bound'];
  /** For a new tree of one of the project's modules. Those that import it must get new trees too. */
  readonly replaceTree: LazyChecker['replace'];

  constructor(
    program: ts.Program,
    private readonly provenances: Provenances,
  ) {
    ({ checker: this.checker, bound: this.bound, replace: this.replaceTree } = createLazyChecker(program));
  }

  readonly of = memoize((node: ts.Node): Type => this.checker.getTypeAtLocation(this.bound(node)));

  instanceOf(node: ts.ClassLikeDeclaration): Type {
    return this.checker.getDeclaredTypeOfSymbol(this.symbolOfClass(node));
  }

  constructorTypeOf(node: ts.ClassLikeDeclaration): Type {
    return this.checker.getTypeOfSymbol(this.symbolOfClass(node));
  }

  /** The type at a mixin is an intersection with no symbol, but the `class` keyword always has the class's. */
  private symbolOfClass(node: ts.ClassLikeDeclaration): ts.Symbol {
    return (
      this.of(node).symbol ??
      this.checker.getSymbolAtLocation(node.getChildren().find((it) => it.kind === ts.SyntaxKind.ClassKeyword)!)!
    );
  }

  provenanceOf(node: ts.Node): Provenance {
    return this.provenances.of(node);
  }

  /** What a value of this type may be: the members of a union, with type parameters replaced by their constraints. */
  readonly alternatives = memoize((type: Type): Type[] => {
    if (type.isUnion()) return sortAlternatives(type.types).flatMap(this.alternatives);
    const constraint = type.flags & Flags.Instantiable ? this.checker.getBaseConstraintOfType(type) : undefined;
    return constraint && constraint !== type ? this.alternatives(constraint) : [type];
  });

  /** The alternatives that are not primitive. */
  objects(type: Type): Type[] {
    return this.alternatives(type).filter((it) => !this.isPrimitive(it));
  }

  isNever(type: Type): boolean {
    return (type.flags & Flags.Never) !== 0;
  }

  isNullish(type: Type): boolean {
    return (type.flags & NULLISH) !== 0;
  }

  /** Branded primitives count. */
  isPrimitive(type: Type): boolean {
    return (type.flags & PRIMITIVE) !== 0 || (type.isIntersection() && type.types.some((it) => this.isPrimitive(it)));
  }

  isSymbol(type: Type): boolean {
    return (type.flags & Flags.ESSymbolLike) !== 0;
  }

  isText(type: Type): boolean {
    return (type.flags & Flags.StringLike) !== 0 || (type.isIntersection() && type.types.some((it) => this.isText(it)));
  }

  /** The names that a key of this type can be, numbers and symbols aside, if the type lists them. */
  namesIn(type: Type): string[] | undefined {
    const keys = this.alternatives(type).filter(
      (it) => !(it.flags & (Flags.NumberLike | Flags.ESSymbolLike | NULLISH)),
    );
    return keys.every((it) => it.isStringLiteral()) ? keys.map((it) => it.value) : undefined;
  }

  /** Whether the type says nothing about the value. */
  isUntyped(type: Type): boolean {
    return (type.flags & UNTYPED) !== 0 && !(type.flags & PRIMITIVE);
  }

  /** `this` or `T`, which may stand for more than its constraint shows. */
  isTypeParameter(type: Type): boolean {
    return (type.flags & Flags.TypeParameter) !== 0;
  }

  isMapped(type: Type): boolean {
    return (objectFlags(type) & ts.ObjectFlags.Mapped) !== 0;
  }

  mayBeFunction(type: Type): boolean {
    return this.objects(type).some(
      (it) =>
        this.isUntyped(it) ||
        this.signaturesOf(it).length > 0 ||
        /^(?:Function|Object|Callable\w+)$/.test(it.symbol?.name ?? ''),
    );
  }

  /** Whether it can be called, and has no members of its own that could hide `call`, `apply` or `bind`. */
  isPlainFunction(type: Type): boolean {
    return this.objects(type).every(
      (it) =>
        it.getCallSignatures().length > 0 && !['call', 'apply', 'bind'].some((name) => this.propertiesOf(it).has(name)),
    );
  }

  /** Whether it is nothing but a function: it cannot be constructed, and declares no members. */
  readonly isBareFunction = memoize((type: Type): boolean =>
    this.objects(type).every(
      (it) =>
        it.getCallSignatures().length > 0 &&
        it.getConstructSignatures().length === 0 &&
        this.propertiesOf(it).size === 0,
    ),
  );

  signaturesOf(type: Type): ts.Signature[] {
    return this.objects(type).flatMap((it) => [...it.getCallSignatures(), ...it.getConstructSignatures()]);
  }

  /** The declarations of every way to call it. */
  readonly callablesOf = memoize((type: Type): ts.SignatureDeclaration[] =>
    this.signaturesOf(type).flatMap(({ declaration }) =>
      declaration && !ts.isJSDocSignature(declaration) ? [declaration] : [],
    ),
  );

  /** What calling it gives, once awaited. */
  resultsOf(type: Type): Type[] {
    const results = this.objects(type).flatMap((it) =>
      it.getCallSignatures().map((signature) => signature.getReturnType()),
    );
    return results.map((result) => this.awaited(result));
  }

  awaited(type: Type): Type {
    return this.checker.getAwaitedType(type) ?? type;
  }

  typeArguments(type: Type): readonly Type[] {
    if (!(objectFlags(type) & ts.ObjectFlags.Reference)) return type.aliasTypeArguments ?? [];
    const reference = type as ts.TypeReference;
    return this.checker.getTypeArguments(reference).slice(0, reference.target.typeParameters?.length ?? 0);
  }

  /** What iterating over it gives. */
  iteratedOf(type: Type): readonly Type[] {
    if (this.checker.isArrayType(type)) return this.typeArguments(type);
    const method = [...this.propertiesOf(type).values()].find((it) => /^__@(?:asyncI|i)terator/.test(it.name));
    const iterators = method ? this.resultsOf(this.typeOfProperty(method)) : [];
    return iterators.flatMap((it) => this.typeArguments(it).slice(0, 1));
  }

  isTuple(type: Type): boolean {
    return this.checker.isTupleType(type);
  }

  isArray(type: Type): boolean {
    return this.checker.isArrayType(type) || this.isTuple(type);
  }

  /** The `T` of `Readonly<T>` and `Required<T>`, and else the type itself. */
  underlying(type: Type): Type {
    const isView = this.isMapped(type) && /^(?:Readonly|Required)$/.test(type.aliasSymbol?.name ?? '');
    return isView && type.aliasTypeArguments ? this.underlying(type.aliasTypeArguments[0]) : type;
  }

  partsOf(type: Type): readonly Type[] {
    return type.isIntersection() ? type.types : [type];
  }

  nameOf(type: Type): string | undefined {
    return type.symbol?.name;
  }

  declarationsOf(type: Type): ts.Declaration[] {
    return type.symbol?.declarations ?? [];
  }

  /** Whether it is a class's or an interface's instance type, and not the class itself or a literal. */
  isInstance(type: Type): boolean {
    return (objectFlags(targetOf(type)) & ts.ObjectFlags.ClassOrInterface) !== 0;
  }

  /** A class, or an interface with a constructor of the same name, as the platform declares its classes. */
  isConstructed(type: Type): boolean {
    const { symbol } = type;
    if (!symbol || !this.isInstance(type)) return false;
    if (symbol.flags & ts.SymbolFlags.Class) return true;
    return (
      !!(symbol.flags & ts.SymbolFlags.Variable) &&
      this.checker.getTypeOfSymbol(symbol).getConstructSignatures().length > 0
    );
  }

  /** The type and all that it extends, nearest first. */
  readonly lineageOf = memoize((type: Type): Type[] => {
    const lineage = new Set(this.partsOf(this.underlying(type)));
    for (const current of lineage) {
      const target = targetOf(current);
      const bases = target.isClassOrInterface() ? this.checker.getBaseTypes(target) : [];
      for (const base of bases.flatMap((it) => this.partsOf(it))) if (lineage.size < 100) lineage.add(base);
    }
    return [...lineage];
  });

  /** Whether the parent class is only known at run time, as in a mixin. */
  hasOpenHeritage(node: ts.ClassLikeDeclaration): boolean {
    const heritage = heritageOf(node);
    return !!heritage && this.partsOf(this.of(heritage)).some((part) => this.isUntyped(part));
  }

  readonly propertiesOf = memoize((type: Type): Map<string, ts.Symbol> => {
    const properties = this.checker.getPropertiesOfType(type);
    return new Map(properties.map((property) => [property.name, property]));
  });

  typeOfProperty(property: ts.Symbol): Type {
    return this.checker.getTypeOfSymbol(property);
  }

  /** The names of the properties with a declaration that passes a test. */
  fieldsOf(type: Type, test: (declaration: ts.Declaration) => boolean): string[] {
    const properties = [...this.propertiesOf(type).values()];
    return properties.filter((it) => !it.name.startsWith('__@') && it.declarations?.some(test)).map((it) => it.name);
  }

  readonly requiredNamesOf = memoize((type: Type): string[] =>
    [...this.propertiesOf(type).values()]
      .filter((property) => !(property.flags & ts.SymbolFlags.Optional) && !property.name.startsWith('__@'))
      .map((property) => property.name),
  );

  indexedTypesOf(type: Type): Type[] {
    return this.checker.getIndexInfosOfType(type).map((info) => info.type);
  }

  /** A member that the owners declare, by name or by an index signature. */
  member(owners: readonly Type[], key: string): Member {
    const member: Member = { types: [], declarations: [] };
    for (const owner of owners) {
      const property = this.isUntyped(owner)
        ? undefined
        : (this.propertiesOf(owner).get(key) ?? owner.getProperty(key));
      const indexed = (/^\d+$/.test(key) ? owner.getNumberIndexType() : undefined) ?? owner.getStringIndexType();
      const type = property
        ? this.typeOfProperty(property)
        : this.isUntyped(owner)
          ? this.checker.getAnyType()
          : indexed;
      if (type) member.types.push(type);
      member.declarations.push(...(property?.declarations ?? []).filter((it) => !member.declarations.includes(it)));
    }
    return member;
  }

  declarationsOfMember(owner: Type, key: string): readonly ts.Declaration[] {
    return this.propertiesOf(owner).get(key)?.declarations ?? [];
  }

  /** What a name in a type or an expression is declared as, past any imports. */
  declarationsNamed(name: ts.Node): ts.Declaration[] {
    const symbol = this.checker.getSymbolAtLocation(this.bound(name));
    const isAlias = symbol && symbol.flags & ts.SymbolFlags.Alias;
    return (isAlias ? this.checker.getAliasedSymbol(symbol) : symbol)?.declarations ?? [];
  }

  /** The value of a `const enum`'s member, for which no object exists at run time. */
  inlinedValue(access: ts.PropertyAccessExpression | ts.ElementAccessExpression): string | number | undefined {
    const isConstEnum = (node: ts.Declaration): boolean =>
      ts.isEnumDeclaration(node) && (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Const) !== 0;
    if (!this.declarationsNamed(unwrap(access.expression)).some(isConstEnum)) return undefined;
    const member = this.declarationsNamed(
      ts.isPropertyAccessExpression(access) ? access.name : access.argumentExpression,
    );
    return member[0] && ts.isEnumMember(member[0]) ? this.checker.getConstantValue(member[0]) : undefined;
  }

  readonly text = memoize((type: Type): string => {
    const checker = this.checker;
    const isThis = this.isTypeParameter(type) && this.declarationsOf(type).some(ts.isClassLike);
    const shown = checker.getBaseTypeOfLiteralType(isThis ? this.alternatives(type)[0] : type);
    const flags = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;
    return presentable(checker.typeToString(shown, undefined, flags));
  });
}
