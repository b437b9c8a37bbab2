// What `check --frozen` compares: which closures there are, where they go, and what they capture.
import { compareText } from './build';
import type { Manifest, ManifestCapture, ManifestClosure } from './types';

export interface Difference {
  /** The closure's id. */
  id: string;
  file: string;
  /** Absent if the closure is gone. */
  line?: number;
  column?: number;
  /** `Job.run:0 now also sends this.table`. */
  message: string;
}

/** `src/job.ts#Job.run:0` is `Job.run:0`. At the top of a module there is no enclosing name. */
export const closureName = ({ id, file }: Pick<ManifestClosure, 'id' | 'file'>): string =>
  id.slice(file.length + 1).replace(/^:/, '<module>:');

const enclosingScope = ({ id }: ManifestClosure): string => id.replace(/:\d+$/, '');
const sentPaths = ({ captures }: ManifestClosure): string[] => [...new Set(captures.map(({ path }) => path))];

/**
 * Ways to recognise a closure, surest first. A closure added above another in one function takes over its id,
 * so code and captures count before the id does.
 */
const IDENTITIES: ((closure: ManifestClosure) => unknown[])[] = [
  (closure) => [enclosingScope(closure), closure.operator, closure.hash, closure.captures],
  (closure) => [enclosingScope(closure), closure.hash],
  (closure) => [enclosingScope(closure), sentPaths(closure)],
  (closure) => [enclosingScope(closure)],
];

export function compareManifests(committed: Manifest, current: Manifest): Difference[] {
  const predecessors = pairClosures(committed.closures, current.closures);
  const differences: Difference[] = current.closures.flatMap((closure) => {
    const { id, file, line, column } = closure;
    const before = predecessors.get(closure);
    const changes = before ? describeChanges(before, closure) : [describeNew(closure)];
    return changes.map((change) => ({ id, file, line, column, message: `${closureName(closure)} ${change}` }));
  });
  const kept = new Set(predecessors.values());
  for (const closure of committed.closures) {
    if (kept.has(closure)) continue;
    differences.push({ id: closure.id, file: closure.file, message: `${closureName(closure)} is no longer shipped` });
  }
  return differences.sort((a, b) => compareText(a.file, b.file));
}

/** Maps each current closure to the committed one that it continues. */
function pairClosures(committed: ManifestClosure[], current: ManifestClosure[]): Map<ManifestClosure, ManifestClosure> {
  const predecessors = new Map<ManifestClosure, ManifestClosure>();
  for (const identity of IDENTITIES) {
    const keyOf = (closure: ManifestClosure): string => JSON.stringify(identity(closure));
    const taken = new Set(predecessors.values());
    const waiting = groupBy(
      committed.filter((closure) => !taken.has(closure)),
      keyOf,
    );
    for (const closure of current) {
      const match = predecessors.has(closure) ? undefined : waiting.get(keyOf(closure))?.shift();
      if (match) predecessors.set(closure, match);
    }
  }
  return predecessors;
}

function describeNew(closure: ManifestClosure): string {
  return `is new, and sends ${sentPaths(closure).join(', ') || 'no captures'}`;
}

/** Sending parts of what was sent whole sends nothing new. */
const isWithin = (part: string, whole: string): boolean => part.startsWith(`${whole}.`) || part.startsWith(`${whole}[`);

function describeChanges(before: ManifestClosure, after: ManifestClosure): string[] {
  const changes: string[] = [];
  if (before.operator !== after.operator) changes.push(`now goes to ${after.operator}, not ${before.operator}`);
  // Helpers in different files may each capture a value of one name, so a path can stand for several captures.
  const were = groupBy(before.captures, ({ path }) => path);
  const are = groupBy(after.captures, ({ path }) => path);
  for (const [path, captures] of are) {
    const earlier = were.get(path) ?? [];
    if (earlier.length === 0 && [...were.keys()].some((whole) => isWithin(path, whole) && !are.has(whole))) continue;
    if (captures.length > earlier.length) changes.push(`now also sends ${describeAdded(captures, earlier)}`);
    else if (captures.length === earlier.length) changes.push(...describeAltered(captures, earlier));
  }
  for (const [path, earlier] of were) {
    const isNarrowed = !are.has(path) && [...are.keys()].some((part) => isWithin(part, path));
    if (!isNarrowed && earlier.length > (are.get(path)?.length ?? 0)) changes.push(`no longer sends ${path}`);
  }
  return [...changes, ...describeSetupChanges(before, after)];
}

function describeSetupChanges(before: ManifestClosure, after: ManifestClosure): string[] {
  const [were, are] = [before, after].map(({ setup = [] }) => new Set(setup.map((it) => `${it.label} (${it.file})`)));
  return [
    ...[...are].filter((it) => !were.has(it)).map((it) => `now also sends the set-up ${it}`),
    ...[...were].filter((it) => !are.has(it)).map((it) => `no longer sends the set-up ${it}`),
  ];
}

function describeAdded(captures: ManifestCapture[], earlier: ManifestCapture[]): string {
  const known = new Set(earlier.map(({ via }) => via.join()));
  const { path, via } = captures.find((capture) => !known.has(capture.via.join())) ?? captures[0];
  return via.length > 0 ? `${path} (through ${via.join(' → ')})` : path;
}

function describeAltered(captures: ManifestCapture[], earlier: ManifestCapture[]): string[] {
  return (['type', 'kind', 'verdict'] as const).flatMap((key) => {
    const [now, was] = [captures, earlier].map((list) =>
      list
        .map((capture) => capture[key])
        .sort(compareText)
        .join(', '),
    );
    return now === was ? [] : [`sends ${captures[0].path}, whose ${key} is now ${now} and was ${was}`];
  });
}

function groupBy<T>(items: T[], keyOf: (item: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)!.push(item);
  }
  return groups;
}
