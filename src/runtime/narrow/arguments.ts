// An argument needs only what the function that is called needs of its parameter.
import { definitionOf } from '../find/definitions';
import { referenceOf } from '../find/references';
import type { Passing } from '../format/definition';
import { Node } from '../graph/nodes';
import type { Task } from '../graph/parts';
import { extend } from '../graph/trail';
import { WHOLE } from '../format/usages';
import type { Walk } from '../graph/walk';
import { store } from '../marking/store';
import { findCallee, takesWeakKey } from './callees';
import { during, shipCode } from './calls';

/** Ships what the function that a call really runs needs of its parameter. */
export function useAsArgument(walk: Walk, { node, trail, user }: Task, passing: Passing): void {
  const callee = user && findCallee(user, passing);
  if (!callee) return void walk.use(node.source, WHOLE, trail);
  const { fn, self, index, links } = callee;
  const isKey = index === 0 && takesWeakKey(fn);
  const usage =
    typeof fn === 'function' && !referenceOf(fn) ? definitionOf(store.markOf(fn))?.parameters?.[index] : undefined;
  if (fn && !isKey && (!usage || usage.whole)) return void walk.use(node.source, WHOLE, trail);
  for (const [start, key] of links) {
    walk.lookups.push({ start, key, isCall: true, receiver: node, isPassed: !isKey || start !== self, trail });
  }
  if (!usage) return;
  const via = extend(user.node, { capture: passing[0].join('.') });
  const callable = walk.nodeOf(fn as object, via, undefined);
  if (callable.extent === 'reference') return void walk.use(node.source, WHOLE, trail);
  const code = shipCode(walk, callable, via);
  const byReceiver = ((code.arguments ??= [])[index] ??= new Map());
  const followed = byReceiver.get(self) ?? new Set<Node>();
  if (followed.has(node)) return;
  byReceiver.set(self, followed.add(node));
  walk.use(node.source, usage, trail, during(code, { self, argument: node.source }));
}
