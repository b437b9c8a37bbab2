// The classes that a reply refers to, so that results are instances of the sender's own.
import type { PrivateScope } from '../marking/store';
import { prototypeOf } from '../find/function-keys';
import type { Node } from '../graph/nodes';
import type { Walk } from '../graph/walk';

const hasInstanceNames = ({ names }: PrivateScope): boolean => names.some((name) => !name.static);

/** The prototypes that travel, each before its constructor. Call this once the nodes have their ids. */
export function replyClassesOf(walk: Walk): Node[] {
  const classes: { nodes: Node[]; root?: PrivateScope }[] = [];
  // An instance has the sender's private names or a copy's, never some of each. So a family of classes is left out whole.
  let copied: Set<PrivateScope | undefined> | undefined;
  for (const [node] of walk.parts) {
    const prototype = node.id >= 0 && typeof node.source === 'function' ? prototypeOf(node.source) : undefined;
    const prototypeNode = prototype && walk.nodes.get(prototype);
    if (!prototype || !prototypeNode?.source || prototypeNode.id < 0) continue;
    const scopes = walk.classChain(prototype).scopes.filter(hasInstanceNames);
    const root = scopes.at(-1);
    if (!scopes.every((scope) => scope.revival?.())) (copied ??= new Set()).add(root);
    classes.push({ nodes: [prototypeNode, node], root });
  }
  const remade = walk.remadeClasses?.filter(({ id }) => id >= 0) ?? [];
  return [...remade, ...classes.flatMap(({ nodes, root }) => (copied?.has(root) ? [] : nodes))];
}
