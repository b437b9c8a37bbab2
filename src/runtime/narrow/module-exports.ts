// A module's exports are getters that a compiler wrote. They travel as the values that they give.
import { attempt, ownValue } from '../find/references/table';
import { READ_CELL, WRITE_CELL } from '../format/fixed-templates';
import { generated } from '../graph/generated-functions';
import { Node } from '../graph/nodes';
import { uninitialised } from '../graph/refusals';
import type { Trail } from '../graph/trail';
import type { Walk } from '../graph/walk';
import { types } from '../platform';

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
