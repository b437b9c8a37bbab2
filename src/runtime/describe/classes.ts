// Classes, prototypes and namespaces: all their own properties, gathered one by one.
import { isFunctionPrototype, originOf, parentOf } from '../find/class-chain';
import { definitionOf } from '../find/definitions';
import { isIntrinsicKey } from '../find/function-keys';
import { privateScopeOf } from '../find/private-scope';
import { searchReference } from '../find/references';
import { constructorOf, nameOf } from '../find/references/table';
import type { ClassDefinition } from '../format/definition';
import { carrierOf } from '../graph/carriers';
import { thrower } from '../graph/generated-functions';
import { integrityOf, type Node } from '../graph/nodes';
import { extend, type Trail } from '../graph/trail';
import { CONSTRUCT, LOOK_IN } from '../format/usages';
import type { Walk } from '../graph/walk';
import { isObject, store } from '../marking/store';
import { isNamespace, readExport } from '../narrow/module-exports';
import { types } from '../platform';
import { canBeLeft } from './optional-members';
import { shipPrivates } from './private-members';

/**
 * - `all`: everything must travel;
 * - `members`: what no shipped code mentions stays behind if it cannot travel;
 * - `statics`: such data stays behind in any case.
 */
type Need = 'all' | 'members' | 'statics';

const isLost = (walk: Walk, fn: unknown): boolean =>
  typeof fn === 'function' && !store.markOf(fn) && (types.isProxy(fn) || !(carrierOf(walk, fn) || searchReference(fn)));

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

export function isClass(fn: object): boolean {
  const mark = store.markOf(fn);
  return mark?.kind === 'class' || definitionOf(mark)?.form === 'class';
}

/** Ships a function's own properties and its parent. Unless it `escapes`, it is only the class of some instances. */
export function shipStatics(walk: Walk, node: Node, trail: Trail, escapes: boolean): void {
  const fn = node.source as object;
  const parent = parentOf(fn);
  node.integrity = integrityOf(fn);
  shipMembers(walk, node, trail, !escapes ? 'statics' : isClass(fn) ? 'members' : 'all');
  const scope = privateScopeOf(fn);
  if (scope) shipPrivates(walk, node, scope, true, trail);
  if (parent && isFunctionPrototype(parent)) return;
  const toParent = extend(trail, { capture: (parent && nameOf(parent)) || 'super' });
  if (escapes || typeof parent !== 'function') node.parent = walk.whole(parent, toParent, undefined) as Node | null;
  else node.parent = shipClassOf(walk, parent, toParent);
}

/** The constructor of a prototype that travels whole. Code may get at it, but most never does. */
export function shipClassOf(walk: Walk, type: object, trail: Trail): Node {
  const node = walk.use(type, LOOK_IN, trail) as Node;
  if (node.extent === 'reference') return node;
  const parts = walk.partsOf(node);
  if (parts.hasStatics) return node;
  parts.hasStatics = true;
  const mark = store.markOf(type);
  walk.optional.push({
    holder: type,
    name: 'constructor',
    label: mark?.kind === 'class' ? (mark.owner.definition as ClassDefinition).label : nameOf(type),
    isLost: !definitionOf(mark),
    ship: () => walk.use(type, CONSTRUCT, trail),
    stub: (message) => (parts.skipped = message),
  });
  shipStatics(walk, node, trail, false);
  return node;
}
