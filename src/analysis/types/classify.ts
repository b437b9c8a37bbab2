// What sort of object a type describes, judged by its declarations and never by its name alone.
import { isBuiltin } from 'node:module';
import ts from 'typescript';
import type { Obstacle } from '../../diagnostics/types';
import type { PackageValue } from '../../manifest/types';
import { PACKAGE_VALUES } from '../../packages/values';
import { CONNECTIONS } from '../../packages/values/connections';
import type { KnownTypes } from '../../packages/values/types';
import { DATA_TYPES, HANDLE_TYPES, type HandleType } from '../../runtime/common/known-types';
import { memoize } from '../memo';
import { OWN_PACKAGE } from '../program/resolver';
import type { Type, Types } from './checker';
import type { Provenance } from './declarations';

export type Sort =
  /** Built-in data, or a subclass of it. */
  | { kind: 'data'; base: Type }
  | { kind: 'handle'; obstacle: Obstacle }
  /** A class of the platform's that nothing carries, or a subclass of it. */
  | { kind: 'platform-class'; obstacle: Obstacle }
  /** A package's class, or a subclass of it. Only `pack` can tell whether an instance travels. */
  | { kind: 'package-class'; module: string; way: PackageValue['way']; alwaysTravels?: boolean }
  | { kind: 'per-worker' }
  /** A literal, an interface or a class of the project: judged by its members. */
  | { kind: 'structure' };

const DATA = new Set<string>([...DATA_TYPES, 'ReadonlyArray', 'ReadonlyMap', 'ReadonlySet']);
/** They have constructors, but almost anything fits them. */
const STRUCTURAL = new Set(['Object', 'Function', 'Iterator']);

export class Classifier {
  constructor(private readonly types: Types) {}

  /** A project that adds to a platform's or a package's type does not make it its own. */
  provenanceOf(type: Type): Provenance | undefined {
    const all = this.types.declarationsOf(type).map((declaration) => this.types.provenanceOf(declaration));
    return all.find((it) => it.kind === 'platform') ?? all.find((it) => it.kind === 'package') ?? all[0];
  }

  readonly sortOf = memoize((type: Type): Sort => {
    const { types } = this;
    if (types.isArray(type)) return { kind: 'data', base: type };
    if (this.provenanceOf(type)?.module === OWN_PACKAGE && types.propertiesOf(type).has('get')) {
      return { kind: 'per-worker' };
    }
    const lineage = types
      .lineageOf(type)
      .filter((it) => types.isInstance(it) && !STRUCTURAL.has(types.nameOf(it) ?? ''));
    // Before the handles: winston's logger is a stream.
    for (const ancestor of lineage) {
      const entry = PACKAGE_VALUES.find((it) =>
        this.isAmong(ancestor, [...(it.types ?? []), ...(it.uncheckedTypes ?? [])]),
      );
      if (!entry) continue;
      const { kind, module = entry.name } = this.provenanceOf(ancestor)!;
      const alwaysTravels = this.isAmong(ancestor, entry.types ?? []);
      return { kind: 'package-class', module: kind === 'package' ? module : entry.name, way: entry.way, alwaysTravels };
    }
    const handle = lineage.map((it) => this.handleOf(it)).find(Boolean);
    if (handle) return { kind: 'handle', obstacle: this.obstacle(type, lineage[0], handle.kind) };
    const connection = lineage.find((it) => this.isAmong(it, CONNECTIONS));
    if (connection) return { kind: 'handle', obstacle: this.obstacle(type, lineage[0], 'connection') };
    let module: string | undefined;
    for (const ancestor of lineage) {
      const provenance = this.provenanceOf(ancestor);
      const kind = provenance?.kind;
      if (kind === 'package') module ??= provenance?.module;
      if (kind === 'platform' && DATA.has(types.nameOf(ancestor)!)) return { kind: 'data', base: ancestor };
      if ((kind === 'platform' || kind === 'package') && types.isConstructed(ancestor)) {
        if (module) return { kind: 'package-class', module, way: 'plain-instance' };
        return { kind: 'platform-class', obstacle: this.obstacle(type, ancestor, 'package-class') };
      }
    }
    return { kind: 'structure' };
  });

  /** A handle, or an instance of the platform's own class, as opposed to one of the project's that extends it. */
  readonly isForeignInstance = (type: Type): boolean => {
    const { kind } = this.sortOf(type);
    return kind === 'handle' || (kind === 'platform-class' && this.provenanceOf(type)?.kind !== 'project');
  };

  /** Whether no function and no instance can be within it. A plain object's type never says so: an instance fits it too. */
  readonly isCodeFree = memoize((type: Type): boolean => this.holdsOnlyData(type, 0));

  private holdsOnlyData(type: Type, depth: number): boolean {
    return this.types.objects(type).every((it) => {
      const sort = this.sortOf(it);
      if (sort.kind !== 'data' || sort.base !== it || depth > 4 || /Error$/.test(this.types.nameOf(it) ?? '')) {
        return false;
      }
      return this.elementsOf(it).every((element) => this.holdsOnlyData(element, depth + 1));
    });
  }

  /** What an array or a collection holds. A typed array's argument is its buffer, which is shared memory only in theory. */
  elementsOf(type: Type): readonly Type[] {
    const isCollection =
      this.types.isArray(type) || /^(?:Readonly|Weak)?(?:Array|Map|Set)$/.test(this.types.nameOf(type) ?? '');
    return isCollection ? this.types.typeArguments(type) : [];
  }

  /** Whether reading this member of a handle or a package's instance runs its code, which needs the whole object. */
  runsForeignCode(owner: Type, key: string, declarations: readonly ts.Declaration[]): boolean {
    const foreign = declarations.filter((it) => this.types.provenanceOf(it).kind !== 'project');
    if (foreign.length < declarations.length || key === 'constructor') return false;
    if (foreign.some((it) => ts.isFunctionLike(it))) return true;
    // The platform declares its getters as properties, so we ask the real class.
    const prototype = this.types
      .lineageOf(owner)
      .map((it) => this.realPrototypeOf(it))
      .find(Boolean);
    if (prototype) return key in prototype;
    const sort = this.sortOf(owner);
    return sort.kind === 'handle' && sort.obstacle.kind === 'browser';
  }

  private realPrototypeOf(type: Type): object | undefined {
    const { kind, module } = this.provenanceOf(type) ?? {};
    const name = this.types.nameOf(type);
    if (kind !== 'platform' || name === undefined) return undefined;
    const holder = module && isBuiltin(module) ? require(`node:${module}`) : globalThis;
    return Object.hasOwn(holder, name) ? holder[name]?.prototype : undefined;
  }

  private isAmong(type: Type, known: readonly KnownTypes[]): boolean {
    const name = this.types.nameOf(type) ?? '';
    return known.some(({ module, names }) => names.includes(name) && this.isDeclaredIn(type, module));
  }

  private isDeclaredIn(type: Type, module: string | undefined): boolean {
    const provenances = this.types.declarationsOf(type).map((it) => this.types.provenanceOf(it));
    return provenances.some((it) => (module ? it.module === module : it.kind === 'platform'));
  }

  private handleOf(type: Type): HandleType | undefined {
    const name = this.types.nameOf(type);
    return HANDLE_TYPES.find((handle) => handle.name === name && this.isDeclaredIn(type, handle.module));
  }

  private obstacle(type: Type, declared: Type, kind: Obstacle['kind']): Obstacle {
    const isOwn = (it: Type): boolean => this.provenanceOf(it)?.kind === 'project';
    const foreign = isOwn(declared) ? (this.types.lineageOf(type).find((it) => !isOwn(it)) ?? declared) : declared;
    const provenance = this.provenanceOf(foreign);
    const module =
      provenance?.kind === 'platform' && provenance.module ? `node:${provenance.module}` : provenance?.module;
    const text = this.types.text(this.types.partsOf(type).length > 1 ? declared : type);
    const parent = this.types.lineageOf(type).some(isOwn) ? ` extends ${this.types.nameOf(foreign)}` : '';
    return { type: text + parent, kind, ...(module && { module }) };
  }
}
