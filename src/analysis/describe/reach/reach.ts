// What one closure reaches, gathered for the manifest and the diagnostics.
import ts from 'typescript';
import type { ChainStep, Finding, Repair } from '../../../diagnostics/types';
import type { ManifestCapture, PackageValue } from '../../../manifest/types';
import type { CapturesOf } from '../../captures/captures';
import type { ParameterUsesOf } from '../../captures/parameters';
import type { Locations } from '../../locations/locations';
import { remember } from '../../memo';
import type { OperatorCall } from '../../operators/calls';
import type { OriginOf } from '../../origins/origin';
import type { Properties } from '../../origins/properties';
import type { Modules } from '../../program/modules';
import type { Recordings } from '../../recipes/recordings';
import { accessText, type Unit } from '../../syntax/nodes';
import type { Trails } from '../../tracing/trails';
import type { Type, Types } from '../../types/checker';
import type { Classifier } from '../../types/classify';
import type { Verdicts } from '../../types/verdicts';
import type { PageImports } from './page-imports';

/** A value on the sender, as far as the build knows it. */
export interface Value {
  path: string;
  /** Tells apart values whose paths read the same. */
  id: string;
  kind: 'variable' | 'field';
  /** It has one of these types. */
  types: Type[];
  /** The one place that it comes from, if that is certain. */
  origin?: ts.Node;
  declaration?: ts.Node;
  /** The value that it is a member of. */
  owner?: Value;
  /** An expression or a binding element that evaluates to it. */
  site: ts.Node;
}

/** How the closure gets to where the description stands. */
export interface Route {
  via: string[];
  chain: ChainStep[];
  /** The place in the closure where the route starts. */
  start?: ts.Node;
  /** Only `certain` routes give errors. `idle` code travels with its class, and nothing is known to call it. */
  certainty: 'certain' | 'possible' | 'idle';
  units: Unit[];
}

export interface Located {
  finding: Finding;
  site: ts.Node;
  chain: ChainStep[];
  /** It is asked only if the finding is reported, once all of the closure is described. */
  repair?: () => Repair | undefined;
}

const FIXES = { field: 'enclose', method: 'detach', import: 'reference' } as const;
const RANK = { serializable: 0, unchecked: 1, rejected: 2 };

export const DIRECT: Route = { via: [], chain: [], certainty: 'certain', units: [] };

export const weaken = (route: Route, certainty: Route['certainty']): Route =>
  route.certainty === 'idle' || certainty === 'certain' ? route : { ...route, certainty };

/** What the description of a value may look up. */
export interface Facts {
  modules: Modules;
  locations: Locations;
  types: Types;
  classifier: Classifier;
  verdicts: Verdicts;
  properties: Properties;
  originOf: OriginOf;
  capturesOf: CapturesOf;
  parameterUsesOf: ParameterUsesOf;
  trails: Trails;
  madeBy: Recordings['madeBy'];
  pageImports: PageImports;
}

export class Reach implements Facts {
  readonly modules: Modules;
  readonly locations: Locations;
  readonly types: Types;
  readonly classifier: Classifier;
  readonly verdicts: Verdicts;
  readonly properties: Properties;
  readonly originOf: OriginOf;
  readonly capturesOf: CapturesOf;
  readonly parameterUsesOf: ParameterUsesOf;
  readonly trails: Trails;
  readonly madeBy: Recordings['madeBy'];
  readonly pageImports: PageImports;

  readonly findings = new Map<string, Located>();
  /** The code that travels, with the capture that it is the code of. */
  readonly code = new Map<Unit, string | undefined>();
  readonly visited = new Map<Unit, Set<string>>();
  private readonly entries = new Map<string, ManifestCapture>();
  private readonly slices = new Map<string, { value: Value; used: Set<string> }>();
  private readonly wholes = new Set<string>();

  constructor(
    facts: Facts,
    readonly site: OperatorCall,
  ) {
    this.modules = facts.modules;
    this.locations = facts.locations;
    this.types = facts.types;
    this.classifier = facts.classifier;
    this.verdicts = facts.verdicts;
    this.properties = facts.properties;
    this.originOf = facts.originOf;
    this.capturesOf = facts.capturesOf;
    this.parameterUsesOf = facts.parameterUsesOf;
    this.trails = facts.trails;
    this.madeBy = facts.madeBy;
    this.pageImports = facts.pageImports;
  }

  typeText(value: Value): string {
    return [...new Set(value.types.map(this.types.text))].join(' | ') || 'unknown';
  }

  capture(value: Value, route: Route, kind: ManifestCapture['kind'], verdict: ManifestCapture['verdict']): void {
    const known = this.entries.get(value.id);
    if (known && RANK[known.verdict] >= RANK[verdict]) return;
    const fix = FIXES[kind as keyof typeof FIXES] ?? 'copy';
    this.entries.set(value.id, { path: value.path, kind, type: this.typeText(value), fix, via: route.via, verdict });
    if (verdict === 'unchecked') {
      this.report({ code: 'unchecked-capture', path: value.path, type: this.typeText(value) }, value.site, route, [
        this.step(value),
      ]);
    }
  }

  step(value: Pick<Value, 'path' | 'declaration'>): ChainStep {
    const { declaration, path } = value;
    if (!declaration || !this.modules.isOwn(declaration)) return { step: path };
    const { file, line } = this.locations.locate((declaration as ts.NamedDeclaration).name ?? declaration);
    return { step: path, file, line };
  }

  /** The route into the code of a value. */
  through(value: Value, route: Route): Route {
    return {
      ...route,
      via: [...route.via, value.path],
      chain: [...route.chain, this.step(value)],
      start: route.start ?? value.site,
    };
  }

  report(finding: Finding, site: ts.Node, route: Route, steps: ChainStep[] = [], repair?: Located['repair']): void {
    const subject = 'path' in finding ? finding.path : 'label' in finding ? finding.label : finding.sent;
    remember(this.findings, `${finding.code} ${subject}`, () => ({
      finding,
      site: route.start ?? site,
      chain: [...route.chain, ...steps],
      repair,
    }));
  }

  noteMember(owner: Value, key: string): void {
    remember(this.slices, owner.id, () => ({ value: owner, used: new Set<string>() })).used.add(key);
  }

  /** Of a value that has been captured. */
  notePackageValues(value: Value, packageValues: PackageValue[]): void {
    Object.assign(this.entries.get(value.id)!, { packageValues });
  }

  noteWhole(value: Value): void {
    this.wholes.add(value.id);
  }

  /** A whole use wins over the paths into the same value. */
  captures(): ManifestCapture[] {
    const isData = ({ kind, verdict }: ManifestCapture): boolean =>
      (kind === 'field' || kind === 'variable') && verdict !== 'rejected';
    const kept = [...this.entries]
      .filter(([id, capture]) => !isData(capture) || !this.isWithinWhole(id))
      .map(([, capture]) => capture);
    const order = (capture: ManifestCapture): string => [capture.path, ...capture.via].join('\0');
    return kept.sort((a, b) => (order(a) < order(b) ? -1 : order(a) > order(b) ? 1 : 0));
  }

  leftBehind(): string[] {
    const { types } = this;
    const isOwnField = (node: ts.Node): boolean =>
      !ts.isFunctionLike(node) && !ts.isSourceFile(node) && types.provenanceOf(node).kind === 'project';
    const paths = [...this.slices].flatMap(([id, { value, used }]) => {
      if (this.wholes.has(id) || this.isWithinWhole(id)) return [];
      const names = value.types.flatMap((it) => types.objects(it)).flatMap((it) => types.fieldsOf(it, isOwnField));
      return names.filter((name) => !used.has(name)).map((name) => value.path + accessText(name));
    });
    return [...new Set(paths)].sort();
  }

  private isWithinWhole(id: string): boolean {
    for (let end = id.lastIndexOf('\0'); end > 0; end = id.lastIndexOf('\0', end - 1)) {
      if (this.wholes.has(id.slice(0, end))) return true;
    }
    return false;
  }
}

export const idOf = (node: ts.Node, name = ''): string => `${node.getSourceFile().fileName}:${node.pos}:${name}`;

export const memberIdOf = (owner: Value, key: string): string => `${owner.id}\0${key}`;
