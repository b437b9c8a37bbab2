// Set-up for engines that take source. Only packages' set-up goes there: the other side's globals are its own.
import type { Usage } from '../../format/definition';
import type { Graph } from '../../graph/walk';
import { generated } from '../../graph/generated-functions';
import { createNode, type Node } from '../../graph/nodes';
import { journal } from '../../journal/setup';
import { isPackage } from '../../journal/subjects';
import type { ImportStep } from '../steps';
import { warnOfLostSetup } from '../warn';
import { selectSetup } from './select';
import { importsAfterSettings, warnOfEarlyImport, warnOfWhatSourceLacks } from './source-limits';

/** Does what `receiving/` does for calls and writes, with nothing of ours at hand. */
const applying = (hasOwnPackages: boolean): string => `(subjects) => {
  const applied = ${hasOwnPackages ? '' : 'globalThis[Symbol.for("enclose-ts.source-setup.1")] ??= '}new Map();
  const follow = (value, moves, owner) => {
    for (const move of moves) [value, owner] = Array.isArray(move) ? [Reflect.apply(value, owner, move)] : [value[move], value];
    return value;
  };
  for (const [name, steps] of subjects) {
    const held = applied.get(name) ?? [];
    let done = 0;
    while (done < held.length && held[done][0] === steps[done]?.[0]) done++;
    if (held.slice(done).some(([, slot]) => !slot || !steps.slice(done).some((step) => step[1] === slot))) {
      throw Object.assign(new Error("This worker has other set-up of " + name + ", which cannot be undone. Fix: start a new worker."), { code: "setup-conflict" });
    }
    applied.set(name, steps.map((step) => step.slice(0, 2)));
    for (const [, , { kind, start, moves, given, descriptor }, , isLate] of steps.filter((step, at) => at >= done || step[3])) {
      if (isLate) start();
      if (kind === "call") follow(start, moves);
      if (kind !== "write") continue;
      const [owner, key] = [follow(start, moves.slice(0, -1)), moves.at(-1)];
      if (given) owner[key] = given[0];
      else if (descriptor) Object.defineProperty(owner, key, descriptor);
      else delete owner[key];
    }
  }
}`;

/** If the graph needs set-up, gives one whose root has the value as its `value`, and applies the set-up first. */
export function withSourceSetup(
  first: Graph,
  [value, usage]: [unknown, Usage],
  rewalk: (value: unknown, usage: Usage) => Graph,
  /** The source holds its own copy of each package, which no earlier source has set up. */
  hasOwnPackages: boolean,
): Graph | undefined {
  if (journal.histories.size === 0 && !journal.hasDecorations) return undefined;
  const { histories, steps } = selectSetup(first.walk, isPackage);
  for (const { history, place } of first.walk.modules.length > 0 ? steps : []) {
    if (!history) warnOfLostSetup(place, 'this engine takes source', 'send plain data, or use one of the pools.');
  }
  if (first.walk.modules.length > 0) warnOfWhatSourceLacks(steps, hasOwnPackages);
  if (!steps.some(({ history }) => history)) return undefined;
  const late = new Set(importsAfterSettings(steps));
  for (const step of late) {
    // A page's packages come in one bundle, and what the closure imports is loaded with it.
    const isLoadedAnyway = hasOwnPackages || first.walk.modules.includes(step.entry!.route!.site.from!.module);
    if (isLoadedAnyway && late.delete(step)) warnOfEarlyImport(step);
  }
  const setup = histories.map((subject) => [
    subject.name,
    steps
      .filter(({ history }) => history === subject)
      .map((it) => [it.packed.hash, it.slot, it.packed.step, it.isKeyed, late.has(it)]),
  ]);
  const graph = rewalk(
    { setup, value },
    {
      members: [
        ['setup', { whole: true }],
        ['value', usage],
      ],
    },
  );
  for (const { packed } of late) graph.walk.nodes.get((packed.step as ImportStep).start as object)!.args[4] = true;
  const { values } = graph.root as Node;
  values[0] = createNode('decoded', generated({ form: 'arrow', code: applying(hasOwnPackages) }), values[0]);
  return graph;
}
