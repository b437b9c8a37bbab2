// A `perWorker` value outlives the payload that built it, and each payload has its own copy of a class. So the classes
// of a payload that has such a value carry an id, by which their copies, the twins, know each other.
import { HAS_INSTANCE } from '../format/fixed-templates';
import { findDescriptor } from '../marking/copies';
import { randomId } from '../marking/random-id';
import { isNative, ownValue } from '../find/references/table';
import { generated } from '../graph/generated-functions';
import { addProperty, type Node } from '../graph/nodes';
import { CONFIGURABLE } from '../format/node-kinds';
import type { Walk } from '../graph/walk';

const ids = new WeakMap<object, string>();

/** The id of the class that has this prototype. */
export function twinIdOf(prototype: object): string {
  if (!ids.has(prototype)) ids.set(prototype, randomId());
  return ids.get(prototype) as string;
}

export function hasPerWorker({ parts }: Walk): boolean {
  for (const { kind } of parts.keys()) if (kind === 'per-worker') return true;
  return false;
}

/** Lets `instanceof` accept the instances of the class's twins, unless the class decides that for itself. */
export function shipTwinTest(walk: Walk, node: Node, prototype: object): void {
  const current: unknown = findDescriptor(node.source, Symbol.hasInstance)?.value;
  if (typeof current !== 'function' || !isNative(current)) return;
  const test = generated(HAS_INSTANCE);
  addProperty(test, 'id', twinIdOf(prototype), 0);
  addProperty(node, walk.key(Symbol.hasInstance, node), test, CONFIGURABLE);
}

/** On a worker, each class and prototype that a reply could refer to, with the key that its twins have too. */
const twinKeys = new WeakMap<object, string>();

/** The numbers of the classes that the other side sent. A class from an earlier payload has the number of its twin. */
export class KnownClasses extends Map<object, number> {
  private twins?: Map<string, number>;

  constructor(classes: readonly (object | undefined)[]) {
    super(classes.map((type, index) => [type as object, index]));
    for (const type of classes) {
      const test = typeof type === 'function' && ownValue(type, Symbol.hasInstance);
      const id = typeof test === 'function' && ownValue(test, 'id');
      if (typeof id !== 'string') continue;
      this.note(type as object, id);
      this.note(ownValue(type as object, 'prototype') as object, `${id}.prototype`);
    }
  }

  private note(object: object, key: string): void {
    twinKeys.set(object, key);
    (this.twins ??= new Map()).set(key, super.get(object) as number);
  }

  override get(object: object): number | undefined {
    return super.get(object) ?? this.twins?.get(twinKeys.get(object) as string);
  }

  override has(object: object): boolean {
    return this.get(object) !== undefined;
  }
}
