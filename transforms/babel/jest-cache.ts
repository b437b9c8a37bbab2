// babel-jest asks for a cache key before it creates the plugin, so the key cannot see the plugin's options or its `cwd`.
// Each run therefore leaves its set-ups in our cache, for the keys of the next.
import { findRoot } from '../../src/plan/paths';
import { openProject } from '../../src/plan/project';
import { messageOf } from '../../src/plan/setup-error';
import { Store } from '../../src/plan/store';
import type { Options } from '../../src/plan/types';

interface Setup {
  root: string;
  /** The folder of the Babel configuration. */
  dirname: string;
  options: Options;
}

const STORE_KEY = 'jest-setups';
const used = new Map<string, Setup>();
let known: Setup[] | undefined;

const store = (): Store => new Store(findRoot(process.cwd()));
const knownSetups = (): Setup[] => (known ??= store().read<Setup[]>(STORE_KEY) ?? []);

export function rememberForJest(setup: Setup): void {
  const id = JSON.stringify(setup);
  if (used.has(id)) return;
  used.set(id, setup);
  const current = [...used.values()];
  const isReplaced = (old: Setup): boolean =>
    current.some(({ root, dirname }) => root === old.root && dirname === old.dirname);
  const stored = store().read<Setup[]>(STORE_KEY) ?? [];
  known = [...stored.filter((old) => !isReplaced(old)), ...current];
  store().write(STORE_KEY, known);
}

function fingerprintOf({ root, options }: Setup): string {
  try {
    const project = openProject({ cwd: root, options });
    project.updateManifest();
    return project.fingerprint();
  } catch (error) {
    // Nothing is cached under this key, so jest compiles the file, which reports the error if the set-up is still in use.
    return messageOf(error);
  }
}

export function jestCacheKey(): string {
  // Other tools print configurations too, and must not start an analysis by it.
  if (process.env.JEST_WORKER_ID === undefined && process.env.NODE_ENV !== 'test') return 'enclose-ts';
  const setups = knownSetups();
  if (setups.length === 0) return `enclose-ts, first run ${process.pid} ${Date.now()}`;
  return `enclose-ts ${setups.map(fingerprintOf).sort().join(' ')}`;
}
