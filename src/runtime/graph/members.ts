// All the own properties of a function, a prototype or a namespace, gathered one by one.
import { types } from '../platform';
import { isObject, store } from '../marking/store';
import { searchReference } from '../references';
import { constructorOf, nameOf } from '../references/table';
import { isNamespace, readExport } from './cells';
import { isIntrinsicKey } from './function-keys';
import { shipClassOf } from './functions';
import { thrower } from './generated';
import { originOf, parentOf } from './lineage';
import type { Node } from './nodes';
import { canBeLeft } from './optional';
import { passageOf } from './passages';
import { extend, type Trail } from './trail';
import type { Walk } from './walk';

/**
 * - `all`: everything must travel;
 * - `members`: what no shipped code mentions stays behind if it cannot travel;
 * - `statics`: such data stays behind in any case.
 */
type Need = 'all' | 'members' | 'statics';

const isLost = (walk: Walk, fn: unknown): boolean =>
  typeof fn === 'function' && !store.markOf(fn) && (types.isProxy(fn) || !(passageOf(walk, fn) || searchReference(fn)));

function descriptorOf(walk: Walk, holder: object, key: string | symbol, trail: Trail): PropertyDescriptor {
  const isNative = types.isModuleNamespaceObject(holder);
  const descriptor = isNative ? { enumerable: typeof key === 'string' } : Object.getOwnPropertyDescriptor(holder, key);
  const isExport = isNamespace(walk, holder) && !(descriptor?.get && store.markOf(descriptor.get));
  return isExport ? readExport(walk, holder, key, descriptor ?? {}, trail) : (descriptor ?? {});
}

/** A package's class calls the methods that its subclasses override, such as a stream's `_transform`. */
function overridesForeignMember(holder: object, key: string): boolean {
  if (typeof holder === 'function') return false;
  for (let link = parentOf(holder); link && !types.isProxy(link); link = parentOf(link)) {
    if (Object.hasOwn(link, key) && originOf(link) === 'foreign') return true;
  }
  return false;
}

export function shipMembers(walk: Walk, node: Node, trail: Trail, need: Need): void {
  const holder = node.source as object;
  const type = typeof holder === 'function' ? holder : constructorOf(holder);
  for (const key of Reflect.ownKeys(holder)) {
    if (typeof holder === 'function' && isIntrinsicKey(holder, key)) continue;
    const here = extend(trail, key);
    const descriptor = descriptorOf(walk, holder, key, here);
    walk.key(key, trail);
    const property = walk.propertyOf(node, key, descriptor);
    const { value, get, set } = descriptor;
    const ship = (): void => {
      [property.value, property.get, property.set] = [value, get, set].map((held) => walk.whole(held, here, undefined));
    };
    if (key === 'constructor' && type && type !== holder) {
      property.value = shipClassOf(walk, type, extend(trail, { capture: nameOf(type) || 'constructor' }));
    } else if (
      need === 'all' ||
      !canBeLeft(key) ||
      overridesForeignMember(holder, key) ||
      !(isObject(value) || get || set)
    ) {
      ship();
    } else {
      walk.optional.push({
        holder,
        name: key,
        label: type ? `${nameOf(type)}.${key}` : key,
        isData: need === 'statics' && typeof value === 'object',
        holdsObject: typeof value === 'object',
        isLost: [value, get, set].some((held) => isLost(walk, held)),
        ship,
        stub(message) {
          // The class has escaped since, and the member was listed again.
          if (need === 'statics' && node.extent === 'whole') return;
          const { enumerable, configurable } = descriptor;
          property.value = property.get = property.set = thrower(message);
          if (typeof value === 'object') property.descriptor = { enumerable, configurable };
        },
      });
    }
  }
}
