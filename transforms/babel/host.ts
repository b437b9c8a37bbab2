import type * as Babel from '@babel/core';

/** The host's own Babel. A copy of ours would miss the nodes of another major version. */
export type BabelApi = typeof Babel & Babel.ConfigAPI & { addExternalDependency(path: string): void };

export type BabelFile = Babel.BabelFile & {
  get(key: string): unknown;
  set(key: string, value: unknown): void;
};

export type Node = Babel.types.Node;

export interface Slot {
  container: Record<string | number, Node>;
  key: string | number;
  parent: Node;
}

/** Calls `visit` for each node below `parent`, with the place that holds it. Far cheaper than a traversal with paths. */
export function eachNode(api: BabelApi, parent: Node, visit: (node: Node, slot: Slot) => void): void {
  const pending = [parent];
  const enter = (container: object, key: string | number, holder: Node): void => {
    const slot = { container: container as Slot['container'], key, parent: holder };
    const node = slot.container[key];
    if (!node) return;
    visit(node, slot);
    pending.push(node);
  };
  for (const holder of pending) {
    for (const key of api.types.VISITOR_KEYS[holder.type] ?? []) {
      const value = holder[key as keyof Node];
      if (Array.isArray(value)) for (let index = 0; index < value.length; index++) enter(value, index, holder);
      else if (value) enter(holder, key, holder);
    }
  }
}
