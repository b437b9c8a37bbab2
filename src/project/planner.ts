import { digest } from '../files/digest';
import type { Disk } from '../files/disk';
import { isDeclaration } from '../files/kinds';
import type { Analyser, AnalysisInput, Plan } from '../plan/types';
import { collectingAfter } from './collect-garbage';
import { buildId, installedPackages } from './environment';
import { scan } from './scan';
import { sameSnapshot, type Snapshot } from './sources/workspace';
import { Store } from './store';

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
  analysis?: { key: string; packages: string; stored: boolean };
}

/** Gets the plan of a snapshot by the cheapest means: the scan, then the cache, then the analysis. */
export class Planner {
  private readonly store: Store;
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
    const key = this.keyOf(snapshot, packages);
    const cached = this.store.read<StoredPlan>(key);
    if (cached && this.isUnchanged(cached)) return { ...cached, snapshot, analysis: { key, packages, stored: true } };

    const analyse = (): Plan => this.analyse(snapshot, onProgress, focus);
    // Only the first analysis of a build lets go of its trees.
    const plan = this.analyser || focus !== undefined ? analyse() : collectingAfter(analyse);
    const read = [...plan.dependencies, ...snapshot.configFiles];
    const digests = Object.fromEntries(read.map((path) => [path, this.disk.digest(path)]));
    return { snapshot, plan, versions: this.versionsOf(read), digests, analysis: { key, packages, stored: false } };
  }

  /** Whether the plan would come out the same if it were made now, from this snapshot. */
  holds(planned: Planned, snapshot: Snapshot): boolean {
    if (!sameSnapshot(planned.snapshot, snapshot) || !this.isUnchanged(planned)) return false;
    return !planned.analysis || planned.analysis.packages === installedPackages(this.disk, this.root);
  }

  /** Saves the plan for other processes. */
  share({ plan, versions, digests, analysis }: Planned): void {
    if (!analysis || analysis.stored) return;
    analysis.stored = true;
    this.store.write(analysis.key, { plan, versions, digests } satisfies StoredPlan);
  }

  private analyse(
    { options, tsconfigs, texts }: Snapshot,
    onProgress?: AnalysisInput['onProgress'],
    focus?: string,
  ): Plan {
    this.analyser ??= (require('../analysis') as typeof import('../analysis')).createAnalyser();
    return this.analyser({
      root: this.root,
      tsconfig: tsconfigs.configs.at(0)?.path,
      sources: new Map([...texts].filter(([path]) => !isDeclaration(path))),
      declarations: [...texts.keys()].filter(isDeclaration),
      readFile: (path) => this.disk.read(path),
      operators: options.operators,
      rules: options.rules,
      packages: options.packages,
      focus,
      onProgress,
    });
  }

  private keyOf({ options, tsconfigs, texts }: Snapshot, packages: string): string {
    const versions = [...texts].map(([path, text]) => [
      path,
      text === this.disk.read(path) ? this.disk.version(path) : digest(text),
    ]);
    const setup = [buildId(), this.root, options.operators, options.rules, options.packages, tsconfigs, packages];
    return digest(JSON.stringify([setup, versions]));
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
