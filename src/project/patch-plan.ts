// After an inert edit the analysis would take the same steps as before. Only what quotes or locates the edited code changes.
import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { isDeclaration } from '../files/kinds';
import { ancestors, isWithin, relativePosix } from '../files/paths';
import type { ClosurePlan, Plan } from '../plan/types';

type Texts = ReadonlyMap<string, string>;

export interface PlanAndEdit {
  root: string;
  plan: Plan;
  /** The same files, as the plan knew them and as they are now. */
  before: Texts;
  after: Texts;
}

/** By their paths in the plan: the files whose closures, and those whose rewrite, are to be made again. */
interface Affected {
  closures: Set<string>;
  rewrites: Set<string>;
}

/** Two analyses of more than this share of the closures cost more than one of them all. */
const MAX_SHARE = 1 / 3;

/** For a patched plan, the files that proved to give their part alone. The next edit is usually to the same file. */
const provenFor = new WeakMap<Plan, string>();

/** A plan names a file from the root, the monorepo or its package. All those names end in this. */
function shortestNameOf(root: string, path: string): string {
  const isBase = (folder: string): boolean => isWithin(folder, root) || existsSync(join(folder, 'package.json'));
  return relativePosix(ancestors(dirname(path)).find(isBase) ?? dirname(path), path);
}

/** Wherever a plan holds a file's code or a position in it, it names the file. A namesake only costs time. */
function affectedBy(root: string, edited: string[], { files, closures }: Plan): Affected {
  const names = edited.map((path) => shortestNameOf(root, path));
  const mentionsEdited = (part: unknown): boolean => {
    const text = JSON.stringify(part) ?? '';
    return names.some((name) => text.includes(name));
  };
  return {
    closures: new Set(closures.filter(mentionsEdited).map(({ file }) => file)),
    rewrites: new Set([
      ...edited.map((path) => relativePosix(root, path)),
      ...Object.keys(files).filter((file) => mentionsEdited(files[file].rewrite)),
    ]),
  };
}

/** As JSON, since a cached plan has lost its undefined properties. */
function partOf({ files, closures }: Plan, affected: Affected): string {
  return JSON.stringify([
    closures.filter(({ file }) => affected.closures.has(file)),
    [...affected.rewrites].map((file) => files[file]?.rewrite),
  ]);
}

function withPart(plan: Plan, part: Plan, affected: Affected): Plan {
  const isAffected = ({ file }: ClosurePlan): boolean => affected.closures.has(file);
  // The sort is stable, and keeps each file's closures in their order.
  const closures = [...plan.closures.filter((it) => !isAffected(it)), ...part.closures.filter(isAffected)].sort(
    (a, b) => (a.file < b.file ? -1 : a.file > b.file ? 1 : 0),
  );
  const files: Plan['files'] = {};
  for (const file of new Set([...Object.keys(plan.files), ...affected.closures])) {
    const rewrite = (affected.rewrites.has(file) ? part : plan).files[file]?.rewrite;
    const diagnostics = (affected.closures.has(file) ? part : plan).files[file]?.diagnostics ?? [];
    if (rewrite || diagnostics.length > 0) files[file] = { ...(rewrite && { rewrite }), diagnostics };
  }
  return { files, closures, dependencies: plan.dependencies };
}

/** The plan after the edit, or nothing if only a whole analysis can tell. `analyse` plans some files' closures alone. */
export function patchPlan(
  { root, plan, before, after }: PlanAndEdit,
  analyse: (texts: Texts, files: string[]) => Plan,
): Plan | undefined {
  const edited = [...after.keys()].filter((path) => after.get(path) !== before.get(path));
  if (edited.length > after.size * MAX_SHARE || edited.some(isDeclaration)) return undefined;
  // Such a name would be escaped in the plan's code, and not be found there.
  if (edited.some((path) => /[^ -~]|["\\]/.test(shortestNameOf(root, path)))) return undefined;
  const { isInertEdit } = require('../analysis/program/inert-edit') as typeof import('../analysis/program/inert-edit');
  if (!edited.every((path) => isInertEdit(path, before.get(path)!, after.get(path)!))) return undefined;

  const affected = affectedBy(root, edited, plan);
  const files = new Set([...affected.closures, ...affected.rewrites]);
  if (plan.closures.filter(({ file }) => files.has(file)).length > plan.closures.length * MAX_SHARE) return undefined;
  const paths = [...files].map((file) => resolve(root, file));
  // A closure elsewhere may need a mark in these files without naming them. Then they alone do not give their part.
  const claim = JSON.stringify([[...affected.closures], [...affected.rewrites]]);
  if (provenFor.get(plan) !== claim && partOf(analyse(before, paths), affected) !== partOf(plan, affected)) {
    return undefined;
  }
  const patched = withPart(plan, analyse(after, paths), affected);
  provenFor.set(patched, claim);
  return patched;
}
