// Whether a value of a type can travel whole.
import ts from 'typescript';
import type { Obstacle } from '../../diagnostics/types';
import type { PackageValue } from '../../manifest/types';
import { memoize } from '../memo';
import { accessText, isFunctionNode, isUnit, type Unit } from '../syntax/nodes';
import type { Type, Types } from './checker';
import type { Classifier } from './classify';

/** Past these, as with a generic that expands for ever, a type is left to `pack`. */
const MAX_DEPTH = 64;
const MAX_TYPES = 10_000;
const MAX_LISTED = 20;

export interface Step {
  text: string;
  declaration?: ts.Node;
}

export type Verdict =
  { status: 'serializable' | 'unchecked' } | { status: 'rejected'; steps: Step[]; obstacle: Obstacle };

export interface Judgement {
  verdict: Verdict;
  /** The project's functions and classes that the type shows within the value. */
  code: Unit[];
  /** The first of each type that a package made, by its path from the value. */
  packageValues: PackageValue[];
}

export const SERIALIZABLE: Verdict = { status: 'serializable' };
export const UNCHECKED: Verdict = { status: 'unchecked' };

const worstOf = (verdicts: Verdict[]): Verdict =>
  verdicts.find((it) => it.status === 'rejected') ?? verdicts.find((it) => it.status === 'unchecked') ?? SERIALIZABLE;

/** A value that is one of several things is rejected only if none of them can travel. */
export function eitherOf(verdicts: Verdict[]): Verdict {
  const worst = worstOf(verdicts);
  return worst.status === 'rejected' && verdicts.some((it) => it.status !== 'rejected') ? UNCHECKED : worst;
}

const behind = (step: Step, verdict: Verdict): Verdict =>
  verdict.status === 'rejected' ? { ...verdict, steps: [step, ...verdict.steps] } : verdict;

const holdsResource = (verdict: Verdict): boolean =>
  verdict.status === 'rejected' && (verdict.obstacle.kind === 'connection' || verdict.obstacle.kind === 'timer');

/** `link!: Socket` admits that the field starts out empty. */
const startsEmpty = (declaration: ts.Node | undefined): boolean =>
  !!declaration && ts.isPropertyDeclaration(declaration) && !!declaration.exclamationToken;

/** The types of a schema's fields are costly to work out, and a handle's is a bare name. */
const mayNameClass = (type: ts.TypeNode | undefined): boolean =>
  !!type && ts.isTypeReferenceNode(type) && !type.typeArguments;

export class Verdicts {
  constructor(
    readonly types: Types,
    readonly classifier: Classifier,
    /** The declarations of the classes that have a codec. */
    private readonly codecs: ReadonlySet<ts.Node>,
  ) {}

  readonly judge = memoize((type: Type): Judgement => {
    const inquiry = new Inquiry(this);
    const verdict = inquiry.judge(type, 0);
    return { verdict, code: [...inquiry.code], packageValues: inquiry.packageValues };
  });

  hasCodec(type: Type): boolean {
    const { codecs } = this;
    return (
      codecs.size > 0 &&
      this.types
        .lineageOf(type)
        .some((it) => this.types.isInstance(it) && this.types.declarationsOf(it).some((node) => codecs.has(node)))
    );
  }
}

/** One walk through a type and all within it. */
class Inquiry {
  readonly code = new Set<Unit>();
  readonly packageValues: PackageValue[] = [];
  private readonly path: string[] = [];
  private readonly seen = new Map<Type, Verdict>();
  private readonly types: Types;

  constructor(private readonly verdicts: Verdicts) {
    this.types = verdicts.types;
  }

  judge(type: Type, depth: number): Verdict {
    const { types } = this;
    // A package's symbol cannot travel, and no type says which those are.
    if (types.isPrimitive(type)) return types.isSymbol(type) ? UNCHECKED : SERIALIZABLE;
    const known = this.seen.get(type);
    if (known) return known;
    if (depth > MAX_DEPTH || this.seen.size > MAX_TYPES) return UNCHECKED;
    // A recursive type is as good as the rest of its members.
    this.seen.set(type, SERIALIZABLE);
    const alternatives = types.alternatives(type);
    let verdict = eitherOf(
      alternatives.map((it) => (it === type ? this.judgeObject(it, depth + 1) : this.judge(it, depth + 1))),
    );
    if (
      types.isTypeParameter(type) &&
      !types.declarationsOf(type).some(ts.isClassLike) &&
      types.objects(type).length > 0
    ) {
      verdict = worstOf([verdict, UNCHECKED]);
    }
    this.seen.set(type, verdict);
    return verdict;
  }

  private judgeObject(type: Type, depth: number): Verdict {
    const { types } = this;
    if (types.isUntyped(type)) return UNCHECKED;
    if (this.verdicts.hasCodec(type)) {
      const { kind, module } = this.verdicts.classifier.provenanceOf(type) ?? {};
      if (kind === 'package' || kind === 'platform') this.note(module ?? 'platform', 'declared-codec');
      return SERIALIZABLE;
    }
    const sort = this.verdicts.classifier.sortOf(type);
    if (sort.kind === 'per-worker') return SERIALIZABLE;
    if (sort.kind === 'handle' || sort.kind === 'platform-class') {
      return { status: 'rejected', steps: [], obstacle: sort.obstacle };
    }
    const classes = types
      .lineageOf(type)
      .flatMap((it) => types.declarationsOf(it).filter((node) => this.isOwnCode(node)));
    for (const node of classes) this.code.add(node as Unit);
    if (sort.kind === 'package-class') {
      this.note(sort.module, sort.way);
      const isCollection = sort.module === 'immutable';
      const elements = isCollection ? types.partsOf(type).flatMap((it) => types.typeArguments(it)) : [];
      return worstOf([
        sort.alwaysTravels ? SERIALIZABLE : UNCHECKED,
        ...elements.map((element) => this.within({ text: '.values()' }, element, depth)),
        this.judgeHeldByInstance(type, sort.way === 'plain-instance', depth),
      ]);
    }
    if (types.signaturesOf(type).length > 0) {
      return classes.length > 0 || this.isForeignCode(type) ? SERIALIZABLE : UNCHECKED;
    }
    if (sort.kind === 'data' && sort.base === type) return this.judgeElements(type, depth);
    const verdict = worstOf([
      sort.kind === 'data' ? this.judgeElements(sort.base, depth) : SERIALIZABLE,
      this.judgeMembers(type, sort.kind === 'data', depth),
    ]);
    return verdict.status === 'rejected' && !holdsResource(verdict) && this.isMadeByPackage(type) ? UNCHECKED : verdict;
  }

  /** A package's interface with methods. One without describes data that the project writes. */
  private isMadeByPackage(type: Type): boolean {
    const { types } = this;
    const isPackages = (it: Type): boolean => this.verdicts.classifier.provenanceOf(it)?.kind === 'package';
    return types.partsOf(type).some((it) => isPackages(it) && types.fieldsOf(it, ts.isFunctionLike).length > 0);
  }

  /** The fields that the project's subclass adds, and those of the package's that are themselves connections. */
  private judgeHeldByInstance(type: Type, isCopied: boolean, depth: number): Verdict {
    const { types, classifier } = this.verdicts;
    const isHandle = (it: Type): boolean => classifier.sortOf(it).kind === 'handle';
    const verdicts = [...types.propertiesOf(type)].map(([name, property]) => {
      const declaration = property.declarations?.[0];
      if (!declaration || !(ts.isPropertyDeclaration(declaration) || ts.isParameter(declaration))) return SERIALIZABLE;
      const isOwn = types.provenanceOf(declaration).kind === 'project';
      if (!isOwn && !(isCopied && mayNameClass(declaration.type))) return SERIALIZABLE;
      const held = types.typeOfProperty(property);
      if (!isOwn && !types.alternatives(held).every(isHandle)) return UNCHECKED;
      const verdict = this.within({ text: accessText(name), declaration }, held, depth);
      const counts = isOwn ? !startsEmpty(declaration) : holdsResource(verdict);
      return counts ? verdict : UNCHECKED;
    });
    return worstOf(verdicts);
  }

  private within(step: Step, type: Type, depth: number): Verdict {
    this.path.push(step.text);
    const verdict = this.judge(type, depth);
    this.path.pop();
    return behind(step, verdict);
  }

  private note(module: string, way: PackageValue['way']): void {
    if (this.packageValues.length < MAX_LISTED)
      this.packageValues.push({ path: this.path.join(''), package: module, way });
  }

  private isOwnCode(node: ts.Node): boolean {
    return isUnit(node) && this.types.provenanceOf(node).kind === 'project';
  }

  /** A package's or the platform's function or class, which goes by reference. */
  private isForeignCode(type: Type): boolean {
    return this.types.declarationsOf(type).some((it) => ts.isFunctionDeclaration(it) || ts.isClassDeclaration(it));
  }

  private judgeElements(type: Type, depth: number): Verdict {
    const { types } = this;
    const name = types.isArray(type) ? 'Array' : (types.nameOf(type) ?? '');
    const labelAt = (index: number): string =>
      types.isTuple(type)
        ? `[${index}]`
        : name.endsWith('Array')
          ? '[…]'
          : name.endsWith('Map') && index === 0
            ? '.keys()'
            : '.values()';
    const verdict = worstOf(
      this.verdicts.classifier
        .elementsOf(type)
        .map((element, index) => this.within({ text: labelAt(index) }, element, depth)),
    );
    // Only `pack` knows whether any entry of a weak collection travels.
    return name.startsWith('Weak') ? eitherOf([verdict, SERIALIZABLE]) : verdict;
  }

  private judgeMembers(type: Type, extendsData: boolean, depth: number): Verdict {
    const { types } = this;
    const properties = types.propertiesOf(type);
    const verdicts = types.indexedTypesOf(type).map((element) => this.within({ text: '[…]' }, element, depth));
    const isLiteral = types
      .declarationsOf(type)
      .some((it) => ts.isObjectLiteralExpression(it) || ts.isEnumDeclaration(it) || ts.isClassLike(it));
    if (properties.size === 0 && verdicts.length === 0 && !isLiteral) return UNCHECKED;
    for (const [name, property] of properties) {
      const declaration = property.declarations?.[0];
      if (extendsData && declaration && types.provenanceOf(declaration).kind === 'platform') continue;
      if (declaration && ts.isFunctionLike(declaration)) {
        const body = property.declarations!.find(isFunctionNode);
        if (body && !ts.isClassLike(body.parent) && this.isOwnCode(body)) this.code.add(body);
        verdicts.push(body ? SERIALIZABLE : UNCHECKED);
        continue;
      }
      const step = { text: name.startsWith('__@') ? '[symbol]' : accessText(name), declaration };
      const verdict = eitherOf([
        this.within(step, types.typeOfProperty(property), depth),
        ...(startsEmpty(declaration) ? [SERIALIZABLE] : []),
      ]);
      verdicts.push(verdict);
    }
    return worstOf(verdicts);
  }
}
