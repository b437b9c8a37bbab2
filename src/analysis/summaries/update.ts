// Joins what was redone to what still holds of the last plan.
import type ts from 'typescript';
import type { ClosurePlan, Plan, Rewrite } from '../../plan/types';
import type { Summaries } from '../../plan/summaries';
import type { SummariesInput } from './input';
import type { Scope } from './scope';

/** The files whose rewrite may differ: those that were redone, and those in which they need or needed a mark. */
export function filesToRewrite({ previous, changed, redone }: Scope, now: Summaries): Set<string> {
  const names = new Set([...changed, ...Array.from(redone, ({ fileName }) => fileName)]);
  const marked = [...names].flatMap((name) =>
    [previous, now].flatMap((it) => Object.keys(it.files[name]?.marks ?? {})),
  );
  return new Set([...names, ...marked]);
}

export function keptClosures({ modules, locations }: SummariesInput, { redone }: Scope, plan: Plan): ClosurePlan[] {
  const kept = new Set(modules.files.flatMap((file) => (redone.has(file) ? [] : locations.pathOf(file))));
  return plan.closures.filter(({ file }) => kept.has(file));
}

export function keptRewrites(
  { modules, locations }: SummariesInput,
  rewritten: ReadonlySet<string>,
  plan: Plan,
): [ts.SourceFile, Rewrite][] {
  return modules.files.flatMap((file) => {
    const rewrite = rewritten.has(file.fileName) ? undefined : plan.files[locations.pathOf(file)]?.rewrite;
    return rewrite ? [[file, rewrite]] : [];
  });
}
