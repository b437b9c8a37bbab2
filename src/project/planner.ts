import type { Disk } from '../files/disk';
import { isDeclaration } from '../files/kinds';
import type { Analyser, AnalysisInput, Plan } from '../plan/types';
import { collectingAfter } from './collect-garbage';
import { installedPackages } from './environment';
import { type CacheKeys, PlanCache, type StoredPlan } from './plan-cache';
import { scan } from './scan';
import { sameSnapshot, type Snapshot } from './sources/workspace';
import { withTypeScript } from './typescript-code';
import { isUnchanged, type Versions, versionsOf, versionsWithDigests } from './versions';

type Manner = Pick<AnalysisInput, 'focus' | 'previous' | 'onProgress'>;

export interface Planned extends StoredPlan {
  snapshot: Snapshot;
  /** Absent if the scan found no operator. */
  analysis?: CacheKeys & { packages: string; stored: boolean };
}

/** Gets the plan of a snapshot by the cheapest means: the scan, the cache, or an analysis of what has changed. */
export class Planner {
  private readonly cache: PlanCache;
  private analyser: Analyser | undefined;
  /** What the analyser's program was loaded from. */
  private loaded: (Versions & Pick<CacheKeys, 'layout'>) | undefined;

  constructor(
    private readonly disk: Disk,
    private readonly root: string,
  ) {
    this.cache = new PlanCache(disk, root);
  }

  /** With a `focus` the plan may be of that file alone, and is then not one to share. */
  plan(snapshot: Snapshot, onProgress?: AnalysisInput['onProgress'], focus?: string): Planned {
    const { mayHaveOperators, dependencies } = scan(this.disk, this.root, snapshot);
    if (!mayHaveOperators) {
      return {
        snapshot,
        plan: { files: {}, closures: [], dependencies },
        versions: versionsOf(this.disk, dependencies),
      };
    }
    const packages = installedPackages(this.disk, this.root);
    const keys = this.cache.keysOf(snapshot, packages);
    // Once there is a program, one file is analysed in less time than the plan of all takes to read.
    const cached = focus !== undefined && this.analyser ? undefined : this.cache.read(keys);
    const manner = (): Manner =>
      focus === undefined ? { onProgress, previous: this.cache.previous(keys) } : { focus: { files: [focus] } };
    const made = cached ?? this.analyse(snapshot, keys, manner());
    this.cache.keep(keys, made);
    return { ...made, snapshot, analysis: { ...keys, packages, stored: cached !== undefined } };
  }

  /** Whether the plan would come out the same if it were made now, from this snapshot. */
  holds(planned: Planned, snapshot: Snapshot): boolean {
    if (!sameSnapshot(planned.snapshot, snapshot) || !isUnchanged(this.disk, planned)) return false;
    return !planned.analysis || planned.analysis.packages === installedPackages(this.disk, this.root);
  }

  /** Saves the plan for other processes. */
  share({ plan, versions, digests, analysis }: Planned): void {
    if (!analysis || analysis.stored) return;
    analysis.stored = true;
    this.cache.write(analysis, { plan, versions, digests });
  }

  private analyse(
    { options, tsconfigs, texts, configFiles }: Snapshot,
    { layout }: CacheKeys,
    manner: Manner,
  ): StoredPlan {
    const { disk, loaded } = this;
    const input: AnalysisInput = {
      root: this.root,
      tsconfig: tsconfigs.configs.at(0)?.path,
      sources: new Map([...texts].filter(([path]) => !isDeclaration(path))),
      declarations: [...texts.keys()].filter(isDeclaration),
      readFile: (path) => disk.read(path),
      operators: options.operators,
      rules: options.rules,
      packages: options.packages,
      onlyTextsChanged: loaded?.layout === layout && isUnchanged(disk, loaded),
      ...manner,
    };
    const start = (): Analyser => (require('../analysis') as typeof import('../analysis')).createAnalyser();
    const run = (): Plan => withTypeScript(() => (this.analyser ??= start())(input));
    this.loaded = undefined;
    // Only the first analysis of a build lets go of its trees.
    const plan = this.analyser || input.focus ? run() : collectingAfter(run);
    const versions = versionsWithDigests(disk, [...plan.dependencies, ...configFiles]);
    this.loaded = { ...versions, layout };
    return { plan, ...versions };
  }
}
