// Variables that are reassigned travel as cells, `{ value }`, one for all the functions that share the variable.
import { READ_CELL, WRITE_CELL } from '../code/fixed';
import { types } from '../platform';
import type { Capture, SharedVariable } from '../definition';
import { attempt, ownValue } from '../references/table';
import { uninitialised } from './captures';
import type { Code } from './code';
import { generated, thrower } from './generated';
import { ACCESSOR, addProperty, createNode, Node, ORDINARY, type Value } from './nodes';
import type { Trail } from './trail';
import type { Walk } from './walk';

/** One function's, or one module namespace's, way to a variable. */
export interface Variable {
  get: SharedVariable[0];
  set?: SharedVariable[1];
  /** Its value, unless this user only writes it. */
  shipped?: [Value];
  isDead?: boolean;
  /** Only a namespace can do without a cell, when no shipped code assigns the variable. */
  isExport?: true;
  link(cell: Node): void;
}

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

/** A module's exports, whose getters a compiler wrote. */
export const isNamespace = (walk: Walk, object: object): boolean =>
  walk.namespaces?.has(object) ||
  (Object.hasOwn(object, '__esModule') && ownValue(object, '__esModule') === true) ||
  types.isModuleNamespaceObject(object);

/** An export as a data property. If shipped code turns out to assign its variable, it becomes a getter of the cell. */
export function readExport(
  walk: Walk,
  namespace: object,
  key: string | symbol,
  { enumerable, configurable, writable = false }: PropertyDescriptor,
  trail: Trail,
): PropertyDescriptor {
  const get = (): unknown => Reflect.get(namespace, key);
  const read = attempt(() => [get()]);
  if (!read) throw uninitialised(trail);
  const link = (cell: Node): void => {
    const node = walk.nodes.get(namespace);
    const property = node && walk.parts.get(node)?.properties.get(key);
    if (!property) return;
    // The namespace may need more of the value than the functions do, but it is the same node.
    if (cell.values[0] === undefined) cell.values[0] = property.value;
    property.descriptor = { enumerable, configurable };
    property.get = generated(READ_CELL, cell);
    property.set = generated(WRITE_CELL, cell);
  };
  walk.variables.push({ get, link, isExport: true });
  return { value: read[0], enumerable, configurable, writable };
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
