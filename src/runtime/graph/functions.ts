// Functions and classes. A function that is not called travels as a shell: its properties, without its code.
import type { ClassDefinition } from '../definition';
import { isObject, store } from '../marking/store';
import { constructorOf, nameOf, ownValue } from '../references/table';
import { shipCaptures } from './captures';
import { readCode, type Code } from './code';
import { definitionOf } from './definitions';
import { isIntrinsicKey } from './function-keys';
import { isFunctionPrototype, parentOf } from './lineage';
import { shipMembers } from './members';
import { integrityOf, Node } from './nodes';
import { privateScopeOf } from './private-scope';
import { scopeNode, shipPrivates } from './privates';
import { cannotTravel } from './refusals';
import { extend, type Trail } from './trail';
import { callOn } from './narrow';
import { CALL, CONSTRUCT, LOOK_IN } from './usages';
import type { Task, Walk } from './walk';

/** Arrows, methods and coroutines have a `prototype` only where a toolchain lowered them, or one that is not used. */
export function prototypeOf(fn: object): object | undefined {
  const mark = store.markOf(fn);
  const definition = mark?.kind === 'class' ? undefined : definitionOf(mark);
  if (definition && (definition.coroutine || !['function', 'class'].includes(definition.form))) return undefined;
  const prototype = ownValue(fn, 'prototype');
  return isObject(prototype) && isIntrinsicKey(fn, 'prototype') ? prototype : undefined;
}

/** Toolchains put their own objects there, so a generator gets a new one on the worker. */
function checkGeneratorPrototype(fn: object, trail: Trail): void {
  const prototype = ownValue(fn, 'prototype');
  if (!isObject(prototype) || Reflect.ownKeys(prototype).every((key) => key === 'constructor')) return;
  const fix = 'wrap the generator in a class that has those members.';
  throw cannotTravel(trail, 'is a generator function whose prototype has members of its own', fix);
}

export function shipCode(walk: Walk, node: Node, trail: Trail): Code {
  const parts = walk.partsOf(node);
  if (parts.code) return parts.code;
  const code = (parts.code = readCode(node, trail));
  if (code.definition.coroutine) checkGeneratorPrototype(node.source as object, trail);
  walk.codes.push(code);
  if (code.privates) scopeNode(walk, code.privates, trail);
  shipCaptures(walk, code, trail);
  return code;
}

/** Makes the function callable, whatever kind of mark it has. */
function shipCallable(walk: Walk, node: Node, trail: Trail): void {
  const mark = store.markOf(node.source as object);
  if (mark?.kind !== 'bound' && mark?.kind !== 'per-worker') return void shipCode(walk, node, trail);
  if (node.kind !== 'function') return;
  node.kind = mark.kind;
  if (mark.kind === 'per-worker') {
    node.args = [mark.id, walk.use(mark.create, CALL, extend(trail, { text: '<factory>' }))];
    return;
  }
  const [via, toReceiver] = [extend(trail, { text: '<target>' }), extend(trail, { text: '<this>' })];
  const receiver = walk.use(mark.args[0], LOOK_IN, toReceiver);
  const rest = mark.args.slice(1).map((value, index) => walk.whole(value, trail, { text: `<argument ${index}>` }));
  node.args = [walk.use(mark.target, CALL, via), receiver, ...rest];
  if (receiver instanceof Node) callOn(walk, mark.target, { receiver, trail: toReceiver, user: undefined }, via);
}

export function useFunction(walk: Walk, { node, usage, trail }: Task): void {
  const fn = node.source as object;
  walk.partsOf(node);
  const mark = store.markOf(fn);
  // A bound function answers `instanceof` for its target.
  if (usage.call || usage.construct || (usage.instanceOf && mark?.kind === 'bound')) shipCallable(walk, node, trail);
  if (!usage.construct && !usage.instanceOf && !usage.whole) return;
  if (mark?.kind === 'bound') {
    const isConstructor = usage.construct || (usage.whole && !!prototypeOf(mark.target));
    if (isConstructor || usage.instanceOf) {
      walk.use(mark.target, isConstructor ? CONSTRUCT : { instanceOf: true }, trail);
    }
  }
  const prototype = prototypeOf(fn);
  if (usage.construct) walk.whole(prototype, trail, 'prototype');
  if (usage.instanceOf && prototype) walk.nodeOf(prototype, trail, 'prototype');
}

function isClass(fn: object): boolean {
  const mark = store.markOf(fn);
  return mark?.kind === 'class' || definitionOf(mark)?.form === 'class';
}

function isUntouched(fn: object, prototype: object): boolean {
  const parent = Object.getPrototypeOf(prototype);
  const isPlain = parent && !Object.getPrototypeOf(parent);
  return isPlain && constructorOf(prototype) === fn && Reflect.ownKeys(prototype).length === 1;
}

/** Ships a function's own properties and its parent. Unless it `escapes`, it is only the class of some instances. */
function shipStatics(walk: Walk, node: Node, trail: Trail, escapes: boolean): void {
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

export function shipWholeFunction(walk: Walk, node: Node): void {
  const fn = node.source as object;
  walk.partsOf(node).hasStatics = true;
  shipCallable(walk, node, node);
  const mark = store.markOf(fn);
  if (mark?.kind === 'bound' && prototypeOf(mark.target)) walk.use(mark.target, CONSTRUCT, node);
  const prototype = prototypeOf(fn);
  if (prototype && (isClass(fn) || !isUntouched(fn, prototype))) walk.whole(prototype, node, 'prototype');
  shipStatics(walk, node, node, true);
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
