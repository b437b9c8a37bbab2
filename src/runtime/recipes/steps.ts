// Which of the recorded calls a recipe is made of.
import type { Made, Step } from '../journal/recipes';

/** With the calls that made the values come none of their uses, those that configure them, or all. */
export type Depth = 'making' | 'configuring' | 'all';

export interface Selection {
  /** In the order in which they were made. */
  steps: Step[];
  /** The roots, and what the steps are given. */
  values: Set<Made>;
}

/** Calls `visit` for each step that the roots depend on. It returns `false` to go no further from that step. */
function followSteps(roots: Made[], depth: Depth, visit: (step: Step) => boolean): void {
  const reached = new Set(roots);
  for (const made of reached) {
    const uses = depth === 'making' ? [] : made.uses.filter((use) => depth === 'all' || use.configures);
    for (const step of [made.step, ...uses]) {
      if (!visit(step)) continue;
      for (const involved of step.involves) reached.add(involved);
      if (step.result) reached.add(step.result);
    }
  }
}

export function selectSteps(roots: Made[], depth: Depth): Selection {
  const all = new Set<Step>();
  followSteps(roots, depth, (step) => !all.has(step) && !!all.add(step));
  const isRepeatedByCallback = ({ within }: Step): boolean =>
    !!within && (all.has(within) || isRepeatedByCallback(within));
  const outer = [...all].filter((step) => !isRepeatedByCallback(step));
  const values = new Set([...roots, ...outer.flatMap((step) => step.involves)]);
  // What a callback made or read may be needed by name all the same.
  for (const { step } of values) for (const involved of step.involves) values.add(involved);
  const steps = new Set([...outer, ...Array.from(values, ({ step }) => step)]);
  return { steps: [...steps].sort((a, b) => a.order - b.order), values };
}

/** Values that share a step are built together, so that they share on the worker what they share here. */
export function familiesOf(roots: Made[]): Made[][] {
  if (roots.length === 1) return [roots];
  const leaders = roots.map((_, index) => index);
  const leaderOf = (index: number): number => {
    while (leaders[index] !== index) index = leaders[index] = leaders[leaders[index]];
    return index;
  };
  const finders = new Map<Step, number>();
  roots.forEach((root, index) => {
    followSteps([root], 'all', (step) => {
      const finder = finders.get(step);
      if (finder === undefined) finders.set(step, index);
      else leaders[leaderOf(index)] = leaderOf(finder);
      return finder === undefined;
    });
  });
  const families = new Map<number, Made[]>();
  roots.forEach((root, index) => {
    const leader = leaderOf(index);
    if (!families.get(leader)?.push(root)) families.set(leader, [root]);
  });
  return [...families.values()];
}
