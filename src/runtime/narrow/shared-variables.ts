// Variables that are reassigned travel as cells, `{ value }`, one for all the functions that share the variable.
import { attempt } from '../find/references/table';
import type { Capture, SharedVariable } from '../format/definition';
import { ACCESSOR, ORDINARY } from '../format/node-kinds';
import { thrower } from '../graph/generated-functions';
import { addProperty, createNode, Node, type Value } from '../graph/nodes';
import type { Variable } from '../graph/pending';
import { uninitialised } from '../graph/refusals';
import type { Code } from '../graph/shipped-code';
import type { Trail } from '../graph/trail';
import type { Walk } from '../graph/walk';

export function useVariable(walk: Walk, code: Code, capture: Capture & { kind: 'shared' }, trail: Trail): Value {
  const [get, set] = code.scope[capture.name] as SharedVariable;
  const read = attempt(() => [get()]);
  if (!read && capture.certain) throw uninitialised(trail);
  const { items } = code.node;
  const index = items.length;
  const variable: Variable = { get, set, isDead: !read, link: (cell) => (items[index] = cell) };
  if (read && capture.usage.write !== 'only') variable.shipped = [walk.use(read[0], capture.usage, trail, code)];
  walk.variables.push(variable);
  return undefined;
}

/** Writes a different sentinel through each setter: the ways that then read the same one lead to one variable. */
function findGroups(variables: Variable[]): Variable[][] {
  const writers = variables.filter(({ set, isDead }) => set && !isDead);
  if (variables.length === 1 || writers.length === 0) return variables.map((variable) => [variable]);
  const saved = writers.map(({ get }) => get());
  const groups = new Map<unknown, Variable[]>();
  const alone: Variable[][] = [];
  try {
    for (const { set } of writers) {
      const sentinel = Symbol();
      groups.set(sentinel, []);
      attempt(() => set?.(sentinel));
    }
    for (const variable of variables) {
      const group = groups.get(attempt(variable.get));
      if (group) group.push(variable);
      else alone.push([variable]);
    }
  } finally {
    writers.forEach(({ set }, index) => attempt(() => set?.(saved[index])));
  }
  return [...groups.values(), ...alone];
}

export function linkCells(walk: Walk): void {
  for (const group of findGroups(walk.variables)) {
    if (group.every(({ isExport }) => isExport)) continue;
    const cell = new Node('object');
    if (group[0].isDead) {
      const fail = thrower('Cannot access a variable before initialization', 'ReferenceError');
      addProperty(cell, 'value', createNode('accessor', fail, fail), ACCESSOR);
    } else addProperty(cell, 'value', group.find(({ shipped }) => shipped)?.shipped?.[0], ORDINARY);
    for (const variable of group) variable.link(cell);
  }
}
