// Plans that were made before, by this process or another: the very one that is asked for, or one to start from.
import { digest } from '../files/digest';
import type { Disk } from '../files/disk';
import type { Summaries } from '../plan/summaries';
import type { Plan } from '../plan/types';
import { buildId } from './environment';
import type { Snapshot } from './sources/workspace';
import { Store } from './store';
import { isUnchanged, type Versions } from './versions';

export interface StoredPlan extends Versions {
  plan: Plan;
}

/** Each takes in the one before it. */
export interface CacheKeys {
  /** Of the options, the tsconfigs and the installed packages. */
  setup: string;
  /** Of which files there are. */
  layout: string;
  /** Of what they say. */
  key: string;
}

/** They are stored apart from their plan, since a build that finds its very plan has no use for them. */
interface StoredSummaries {
  key: string;
  summaries: Summaries;
}

/** A project plans its own files, and those together with its tests. */
const MAX_LAYOUTS = 2;
/** A plan of more closures takes longer to write than to update, so a watcher writes it when the edits pause. */
const MAX_CLOSURES_AT_ONCE = 200;
const PAUSE_MS = 1000;

export class PlanCache {
  private readonly store: Store;
  /** By layout, the oldest first. */
  private readonly latest = new Map<string, StoredPlan & Pick<CacheKeys, 'setup'>>();
  private readonly written = new Map<string, NodeJS.Timeout | undefined>();

  constructor(
    private readonly disk: Disk,
    private readonly root: string,
  ) {
    this.store = new Store(root);
  }

  keysOf({ options, tsconfigs, texts }: Snapshot, packages: string): CacheKeys {
    const { disk, root } = this;
    const { operators, rules, packages: entries } = options;
    const setup = digest(JSON.stringify([buildId(), root, operators, rules, entries, tsconfigs, packages]));
    const layout = digest([setup, ...texts.keys()].join('\0'));
    const versions = Array.from(texts, ([path, text]) =>
      text === disk.read(path) ? disk.version(path) : digest(text),
    );
    return { setup, layout, key: digest([layout, ...versions].join()) };
  }

  read({ key }: Pick<CacheKeys, 'key'>): StoredPlan | undefined {
    const stored = this.store.read<StoredPlan>(key);
    return stored && isUnchanged(this.disk, stored) ? stored : undefined;
  }

  /** A plan with summaries, for which nothing but the project's own files has changed. */
  previous({ setup, layout }: CacheKeys): Plan | undefined {
    const nearestFirst = [this.latest.get(layout), ...[...this.latest.values()].reverse()];
    const known = nearestFirst.find((it) => it?.setup === setup && isUnchanged(this.disk, it));
    if (known) return known.plan;
    const last = this.store.read<StoredSummaries>(setup);
    const stored = last && this.read(last);
    return stored && { ...stored.plan, summaries: last.summaries };
  }

  keep({ setup, layout }: CacheKeys, made: StoredPlan): void {
    if (!made.plan.summaries) return;
    this.latest.delete(layout);
    this.latest.set(layout, { ...made, setup });
    if (this.latest.size > MAX_LAYOUTS) this.latest.delete([...this.latest.keys()][0]);
  }

  write({ setup, layout, key }: CacheKeys, { plan: { summaries, ...plan }, ...versions }: StoredPlan): void {
    const write = (): void => {
      this.store.write(key, { plan, ...versions } satisfies StoredPlan);
      if (summaries) this.store.write(setup, { key, summaries } satisfies StoredSummaries);
    };
    const mayWait = this.written.has(layout) && summaries && plan.closures.length > MAX_CLOSURES_AT_ONCE;
    clearTimeout(this.written.get(layout));
    this.written.set(layout, mayWait ? setTimeout(write, PAUSE_MS).unref() : void write());
  }
}
