import { digest } from '../files/digest';
import type { Disk } from '../files/disk';
import { isDeclaration } from '../files/kinds';
import type { Analyser, AnalysisInput, Plan } from '../plan/types';
import { collectingAfter } from './collect-garbage';
import { buildId, installedPackages } from './environment';
import { patchPlan } from './patch-plan';
import { scan } from './scan';
import { sameSnapshot, type Snapshot } from './sources/workspace';
import { Store } from './store';
import { withTypeScript } from './typescript-code';

interface StoredPlan {
  plan: Plan;
  /** Of each file beyond the snapshot that had a say in the plan. */
  versions: Record<string, string>;
  /** Of those that were analysed. pnpm changes an installed file's version whenever another project links to it. */
  digests?: Record<string, string>;
}

export interface Planned extends StoredPlan {
  snapshot: Snapshot;
  /** Absent if the scan found no operator. */
  analysis?: { key: string; layout: string; packages: string; stored: boolean };
}

/** The last plan of the same files and options, with the texts that it was made from. */
type Latest = StoredPlan & Pick<Snapshot, 'texts'>;

interface StoredLatest {
  key: string;
  texts: [path: string, text: string][];
}

/** A project plans its own files, and those together with its tests. */
const MAX_LAYOUTS = 2;
/** With fewer, a new process spends its time on loading the program, which a patch does not spare it. */
const MIN_CLOSURES_TO_STORE_TEXTS = 50;

/** Gets the plan of a snapshot by the cheapest means: the scan, the cache, a patch to the last plan, then the analysis. */
export class Planner {
  private readonly store: Store;
  private readonly latest = new Map<string, Latest>();
  private analyser: Analyser | undefined;

  constructor(
    private readonly disk: Disk,
    private readonly root: string,
  ) {
    this.store = new Store(root);
  }

  /** With a `focus` the plan may be of that file alone, and is then not one to share. */
  plan(snapshot: Snapshot, onProgress?: AnalysisInput['onProgress'], focus?: string): Planned {
    const { mayHaveOperators, dependencies } = scan(this.disk, this.root, snapshot);
    if (!mayHaveOperators) {
      return { snapshot, plan: { files: {}, closures: [], dependencies }, versions: this.versionsOf(dependencies) };
    }
    const packages = installedPackages(this.disk, this.root);
    const layout = this.layoutOf(snapshot, packages);
    const key = this.keyOf(snapshot, layout);
    const cached = this.read(key);
    const made =
      cached ?? (focus === undefined ? this.planWhole(snapshot, layout, onProgress) : this.planAlone(snapshot, focus));
    if (!made.plan.operatorNames) this.keepAsLatest(layout, { ...made, texts: snapshot.texts });
    return { ...made, snapshot, analysis: { key, layout, packages, stored: cached !== undefined } };
  }

  /** Whether the plan would come out the same if it were made now, from this snapshot. */
  holds(planned: Planned, snapshot: Snapshot): boolean {
    if (!sameSnapshot(planned.snapshot, snapshot) || !this.isUnchanged(planned)) return false;
    return !planned.analysis || planned.analysis.packages === installedPackages(this.disk, this.root);
  }

  /** Saves the plan for other processes. */
  share({ plan, versions, digests, snapshot, analysis }: Planned): void {
    if (!analysis || analysis.stored) return;
    analysis.stored = true;
    this.store.write(analysis.key, { plan, versions, digests } satisfies StoredPlan);
    if (plan.closures.length < MIN_CLOSURES_TO_STORE_TEXTS) return;
    this.store.write(analysis.layout, { key: analysis.key, texts: [...snapshot.texts] } satisfies StoredLatest);
  }

  private read(key: string): StoredPlan | undefined {
    const stored = this.store.read<StoredPlan>(key);
    return stored && this.isUnchanged(stored) ? stored : undefined;
  }

  private planAlone(snapshot: Snapshot, path: string): StoredPlan {
    return this.withVersions(this.analyse(snapshot, { focus: { files: [path], withRewrites: false } }), snapshot);
  }

  private planWhole(snapshot: Snapshot, layout: string, onProgress: AnalysisInput['onProgress']): StoredPlan {
    const latest = this.latestOf(layout);
    const patched =
      latest &&
      patchPlan({ root: this.root, plan: latest.plan, before: latest.texts, after: snapshot.texts }, (texts, files) =>
        this.analyse({ ...snapshot, texts }, { focus: { files, withRewrites: true } }),
      );
    if (patched) return { plan: patched, versions: latest.versions, digests: latest.digests };
    const analyse = (): Plan => this.analyse(snapshot, { onProgress });
    // Only the first analysis of a build lets go of its trees.
    return this.withVersions(this.analyser ? analyse() : collectingAfter(analyse), snapshot);
  }

  private keepAsLatest(layout: string, latest: Latest): void {
    this.latest.delete(layout);
    this.latest.set(layout, latest);
    if (this.latest.size > MAX_LAYOUTS) this.latest.delete([...this.latest.keys()][0]);
  }

  /** Nothing if a file beyond the snapshot has changed since. */
  private latestOf(layout: string): Latest | undefined {
    const known = this.latest.get(layout);
    if (known) return this.isUnchanged(known) ? known : undefined;
    const stored = this.store.read<StoredLatest>(layout);
    const plan = stored && this.read(stored.key);
    return plan && { ...plan, texts: new Map(stored.texts) };
  }

  private analyse({ options, tsconfigs, texts }: Snapshot, manner: Pick<AnalysisInput, 'focus' | 'onProgress'>): Plan {
    const input: AnalysisInput = {
      root: this.root,
      tsconfig: tsconfigs.configs.at(0)?.path,
      sources: new Map([...texts].filter(([path]) => !isDeclaration(path))),
      declarations: [...texts.keys()].filter(isDeclaration),
      readFile: (path) => this.disk.read(path),
      operators: options.operators,
      rules: options.rules,
      packages: options.packages,
      ...manner,
    };
    const start = (): Analyser => (require('../analysis') as typeof import('../analysis')).createAnalyser();
    return withTypeScript(() => (this.analyser ??= start())(input));
  }

  /** Identifies all of a snapshot but what its files say. */
  private layoutOf({ options, tsconfigs, texts }: Snapshot, packages: string): string {
    const setup = [buildId(), this.root, options.operators, options.rules, options.packages, tsconfigs, packages];
    return digest(JSON.stringify([setup, [...texts.keys()]]));
  }

  private keyOf({ texts }: Snapshot, layout: string): string {
    const versions = [...texts].map(([path, text]) =>
      text === this.disk.read(path) ? this.disk.version(path) : digest(text),
    );
    return digest(JSON.stringify([layout, versions]));
  }

  private withVersions(plan: Plan, { configFiles }: Snapshot): StoredPlan {
    const read = [...plan.dependencies, ...configFiles];
    const digests = Object.fromEntries(read.map((path) => [path, this.disk.digest(path)]));
    return { plan, versions: this.versionsOf(read), digests };
  }

  private versionsOf(paths: string[]): Record<string, string> {
    return Object.fromEntries(paths.map((path) => [path, this.disk.version(path)]));
  }

  private isUnchanged({ versions, digests }: StoredPlan): boolean {
    return Object.keys(versions).every(
      (path) => this.disk.version(path) === versions[path] || (digests && this.disk.digest(path) === digests[path]),
    );
  }
}
