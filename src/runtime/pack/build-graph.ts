// The walk. It owns the recursion: each kind of value only queues what it holds, and this drains the queues.
import { shipWholeFunction } from '../describe/functions';
import { refuseInstance, shipWholeObject } from '../describe/objects';
import { shipOptionalMembers, type Refused } from '../describe/optional-members';
import { findStrays } from '../describe/private-members';
import { shipWeakEntries } from '../describe/weak-collections';
import { updateReferences } from '../find/references';
import type { Usage } from '../format/definition';
import { shipByCarrier } from '../graph/carriers';
import { tooLarge } from '../graph/limits';
import { extend } from '../graph/trail';
import { WHOLE } from '../format/usages';
import { Walk, type Graph, type WalkOptions } from '../graph/walk';
import { applyUsage } from '../narrow';
import { widenForReplacements } from '../narrow/replaced-members';
import { finish } from './finish';

function widenForInstanceTests(walk: Walk): boolean {
  const due = walk.hasOpaqueInstanceTest
    ? walk.classTested.splice(0).filter(({ node }) => node.extent === 'slice')
    : [];
  for (const { node, trail } of due) walk.makeWhole(node, trail, undefined);
  return due.length > 0;
}

function runDeferred(walk: Walk): boolean {
  const work = walk.deferred.shift();
  work?.();
  return !!work;
}

/** Works through queues, not by recursion, so the depth of the data is no limit. */
function drain(walk: Walk): void {
  const { tasks, wholes, onlyLookedAt } = walk;
  let [nextTask, nextWhole] = [0, 0];
  while (
    nextTask < tasks.length ||
    nextWhole < wholes.length ||
    widenForReplacements(walk) ||
    widenForInstanceTests(walk) ||
    shipWeakEntries(walk) ||
    runDeferred(walk)
  ) {
    if (nextTask < tasks.length) applyUsage(walk, tasks[nextTask++]);
    else if (nextWhole < wholes.length) {
      const node = wholes[nextWhole++];
      if (typeof node.source !== 'function') shipWholeObject(walk, node);
      else if (!shipByCarrier(walk, node)) shipWholeFunction(walk, node);
    }
  }
  for (const { node, trail } of onlyLookedAt) {
    if (node.extent !== 'slice' || walk.parts.get(node)?.isRead) continue;
    const classChain = walk.classChain(Object.getPrototypeOf(node.source));
    if (classChain.hasProxy || (classChain.handle && !classChain.codec)) throw refuseInstance(trail, classChain);
  }
  walk.clearQueues();
}

/** An object that the shortcut wrote and the walk reached as well would arrive as two. */
function shortcutSplitsObject({ shortcut, nodes }: Walk): boolean {
  if (!shortcut?.ids.size) return false;
  for (const value of nodes.keys()) if (shortcut.ids.has(value)) return true;
  return false;
}

/** Finds all that has to travel for `usage` of the value to work on a worker, or refuses. */
export function buildGraph(value: unknown, options: WalkOptions, usage: Usage = WHOLE): Graph {
  updateReferences();
  let refused: Refused | undefined;
  for (;;) {
    const walk = new Walk(options);
    let root = usage.whole
      ? walk.whole(value, undefined, undefined)
      : walk.use(value, usage, extend(undefined, undefined));
    drain(walk);
    if (options.addToRoot) root = options.addToRoot(walk, root);
    if (walk.optional.length > 0 && !shipOptionalMembers(walk, (refused ??= new Map()), () => drain(walk))) continue;
    const strays = findStrays(walk);
    if (strays) return buildGraph(value, { ...options, strays, createShortcut: undefined }, usage);
    finish(walk);
    for (const finisher of walk.finishers) finisher(root);
    if (shortcutSplitsObject(walk)) return buildGraph(value, { ...options, createShortcut: undefined }, usage);
    if (walk.characters > options.maxBytes) throw tooLarge(walk);
    return { root, walk };
  }
}
