// babel-jest asks for a cache key before it creates the plugin, so the key cannot see the plugin's options or its `cwd`.
// Each run therefore leaves its set-ups in our cache, for the keys of the next.
import { findRoot } from '../../src/files/paths';
import { messageOf } from '../../src/files/setup-error';
import type { Options } from '../../src/plan/types';
import { openProject } from '../../src/project';
import { Store } from '../../src/project/store';

interface Setup {
  root: string;
  /** The folder of the Babel configuration. */
  dirname: string;
  options: Options;
}

// babel-jest makes its key before it opens any preset, and a run that the cache answers never loads us.
const NOT_IN_KEY =
  "enclose-ts: jest's cache cannot see a plugin inside a preset, and may serve files that an edit elsewhere has changed.\n" +
  "  Fix: in the preset's module, add: module.exports.toJSON = require('enclose-ts/babel').toJSON;\n" +
  '  Or list the plugin, with the same options, in the "plugins" of the Babel configuration.\n';

const STORE_KEY = 'jest-setups';
const used = new Map<string, Setup>();
let isInKey = false;
let known: Setup[] | undefined;

const store = (): Store => new Store(findRoot(process.cwd()));
const knownSetups = (): Setup[] => (known ??= store().read<Setup[]>(STORE_KEY) ?? []);

export function rememberForJest(setup: Setup): void {
  const id = JSON.stringify(setup);
  if (used.has(id)) return;
  if (!isInKey && used.size === 0) process.stderr.write(NOT_IN_KEY);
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
  isInKey = true;
  // Other tools print configurations too, and must not start an analysis by it.
  if (process.env.JEST_WORKER_ID === undefined && process.env.NODE_ENV !== 'test') return 'enclose-ts';
  const setups = knownSetups();
  if (setups.length === 0) return `enclose-ts, first run ${process.pid} ${Date.now()}`;
  return `enclose-ts ${setups.map(fingerprintOf).sort().join(' ')}`;
}
