// The sender's side of `pool.share`. Each object in a shared value has a number, by which payloads name it. So a row of
// a shared table is the very same object on the worker, however it got there.
import { packTracked } from '../../runtime/internal';
import { randomId } from '../../runtime/marking/random-id';
import { Luggage } from '../../runtime/marking/transfer';
import { types } from '../../runtime/platform';
import { referenceOf, updateReferences } from '../../runtime/find/references';
import type { Loan, Payload, SharedValue } from './engine';

/** The sizes of this many maps and sets are checked at each use. The outermost come first. */
const WATCHED_COLLECTIONS = 64;

type Collection = Map<unknown, unknown> | Set<unknown>;

interface Share {
  value: SharedValue;
  /** The earlier values that it holds parts of, and then itself. */
  needs: SharedValue[];
  sizes: [Collection, number][];
}

const isCollection = (value: object): value is Collection => value instanceof Map || value instanceof Set;

function isRecordOrList(value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === Array.prototype || prototype === null;
}

/** Makes a change throw, wherever the language can. The packer's shortcut for lists leaves locked objects alone. */
export function lock(objects: object[]): void {
  for (const object of objects) {
    if (isRecordOrList(object)) Object.freeze(object);
    else Reflect.preventExtensions(object);
  }
}

/** The values that one pool shares. Each is kept for as long as the program can reach some part of it. */
export class Shares {
  private readonly places = new WeakMap<object, { share: Share; index: number }>();

  constructor(private readonly packing: { maxBytes?: number; sharesMemory?: boolean }) {}

  has(object: object): boolean {
    return this.places.has(object);
  }

  add(value: unknown): void {
    if (typeof value !== 'object' || value === null) {
      throw new TypeError(`pool.share needs an object, not a value of type ${typeof value}. Share { value } instead.`);
    }
    if (this.has(value)) return;
    const objects = this.objectsIn(value);
    const { needs = [], ...parcel } = this.pack(value, objects);
    const shared = { id: randomId(), ...parcel };
    const sizes = objects.filter(isCollection).slice(0, WATCHED_COLLECTIONS);
    const share: Share = { value: shared, needs: [...needs, shared], sizes: sizes.map((each) => [each, each.size]) };
    lock(objects);
    objects.forEach((object, index) => this.places.set(object, { share, index }));
  }

  /** Says in the payload where the worker finds the shared objects that it names. */
  lendTo(payload: Pick<Payload, 'loans' | 'needs'>, { lent }: Luggage): void {
    if (!lent) return;
    const loans = new Map<Share, Loan>();
    for (const [object, place] of lent) {
      const { share, index } = this.places.get(object)!;
      if (!loans.has(share)) loans.set(share, { id: share.value.id, objects: [] });
      loans.get(share)!.objects.push([place, index]);
    }
    payload.loans = [];
    for (const [{ sizes, needs }, loan] of loans) {
      sizes.forEach(checkSize);
      payload.loans.push(loan);
      payload.needs = needs;
    }
    if (loans.size > 1) payload.needs = [...new Set([...loans.keys()].flatMap(({ needs }) => needs))];
  }

  private objectsIn(root: object): object[] {
    const objects = new Set<object>();
    const meet = (value: unknown): void => {
      if (typeof value !== 'object' || value === null) return;
      if (!this.has(value) && !types.isProxy(value) && !referenceOf(value)) objects.add(value);
    };
    // Built-ins and packages' exports are not the program's to freeze.
    updateReferences();
    meet(root);
    for (const object of objects) {
      if (isCollection(object)) object.forEach((value: unknown, key: unknown) => (meet(key), meet(value)));
      else if (isRecordOrList(object)) {
        for (const key of Reflect.ownKeys(object)) meet(Reflect.getOwnPropertyDescriptor(object, key)!.value);
      }
    }
    return [...objects];
  }

  private pack(value: object, objects: object[]): Omit<Payload, 'setup'> {
    const { maxBytes, sharesMemory } = this.packing;
    const luggage = new Luggage(sharesMemory, false, this);
    let packed;
    try {
      packed = packTracked({ value, objects }, { maxBytes, luggage });
    } catch (error) {
      // For a refusal with the path that the caller knows.
      packTracked({ value }, { maxBytes, luggage });
      throw error;
    }
    // Code has captures and set-up, which go on changing.
    if (packed.holdsCode) {
      throw new TypeError(
        "pool.share takes data only, and this value holds a function, an instance of a class or a package's value. " +
          'Share the data inside it, as in pool.share(index.rows).',
      );
    }
    const parcel = { bytes: packed.bytes, memory: Luggage.take([luggage])[0] };
    this.lendTo(parcel as Partial<Payload>, luggage);
    return parcel;
  }
}

function checkSize([collection, size]: [Collection, number]): void {
  if (collection.size === size) return;
  throw new TypeError(
    `A ${collection instanceof Map ? 'Map' : 'Set'} had ${size} entries when it was given to pool.share, and has ` +
      `${collection.size} now. A shared value must not change: share a new one.`,
  );
}
