// Lets a long list of plain data hold value types, and still be written straight to bytes. Each value's wire is written
// in its place, and one function on the other side goes through those places.
import { haveSameItems } from '../common/same-items';
import { type Form, type Made, Uncarried } from '../../packages/values/types';
import { generated } from '../graph/generated-functions';
import { createNode, type Node } from '../graph/nodes';
import type { Walk } from '../graph/walk';
import { byDeclaredCodec } from './declared-codec';
import { encodingOf } from './encoding';
import { type KnownClass, knownClassOf } from './known-values';

/** A place is its holder, its key and its decoder. A negative decoder names an earlier place with the same value. */
const DECODE_ALL = `([list, places, keys, decoders]) => {
  for (let at = 0; at < places.length; at += 3) {
    const holder = places[at], key = places[at + 1] < 0 ? keys[~places[at + 1]] : places[at + 1], decoder = places[at + 2];
    places[at] = holder[key] = decoder < 0 ? places[3 * ~decoder] : decoders[decoder](holder[key]);
  }
  return list;
}`;

function indexIn<T>(indexes: Map<T, number>, item: T): number {
  let index = indexes.get(item);
  if (index === undefined) indexes.set(item, (index = indexes.size));
  return index;
}

/** What `Reflect.ownKeys` gives, in a third of its time. */
function ownKeysOf(value: object): (string | symbol)[] {
  const [names, symbols] = [Object.getOwnPropertyNames(value), Object.getOwnPropertySymbols(value)];
  return symbols.length === 0 ? names : [...names, ...symbols];
}

/** The value types of one list. */
export class ValuePlaces {
  /** Three numbers for each place. The first is the id of the holder's node. */
  readonly places: number[] = [];
  private readonly keys = new Map<string, number>();
  private readonly decoders = new Map<Made, number>();
  /** The last keys that each form was seen to carry. */
  private readonly fittingKeys = new Map<Form, PropertyKey[]>();
  /** The first place of each value. A list that is taken to hold each only once has none. */
  private readonly firsts?: Map<object, number>;
  /** By prototype. A list holds the same few classes over and over. */
  private readonly codecs = new Map<object, [KnownClass, Form]>();
  /** Of the value that `wireOf` was last given. */
  decoder = 0;

  constructor(
    private readonly walk: Walk,
    hasRepeats: boolean,
  ) {
    if (hasRepeats) this.firsts = new Map();
  }

  get values(): Iterable<object> {
    return this.firsts?.keys() ?? [];
  }

  /** A primitive or a new array, in an array. Nothing, if the value needs more than its codec. */
  wireOf(value: object): [wire: unknown] | undefined {
    try {
      const form = this.formOf(value);
      return form && this.encode(value, form);
    } catch (error) {
      // The walk refuses it, with its path.
      if (error instanceof Uncarried) return undefined;
      throw error;
    }
  }

  private formOf(value: object): Form | undefined {
    const prototype = Object.getPrototypeOf(value) as object;
    const seen = this.codecs.get(prototype);
    if (seen) return seen[0].entry.accepts?.(value) === false ? undefined : seen[1];
    const known = knownClassOf(value);
    if (known?.entry.way !== 'codec' || known.prototype !== prototype) return undefined;
    if (byDeclaredCodec(value, this.walk)) return undefined;
    const form = encodingOf(this.walk).formOf(known);
    this.codecs.set(prototype, [known, form]);
    return form;
  }

  private encode(value: object, form: Form): [wire: unknown] | undefined {
    const keys = ownKeysOf(value);
    if (form.keys && !haveSameItems(keys, this.fittingKeys.get(form) ?? [])) {
      if (!keys.every((key) => form.keys!.has(key))) return undefined;
      this.fittingKeys.set(form, keys);
    }
    const { decoder, wire } = form.encode(value, keys);
    this.decoder = indexIn(this.decoders, decoder);
    return [wire];
  }

  has(value: object): boolean {
    return !!this.firsts?.has(value);
  }

  note(value: object, holder: number, key: string | number, decoder: number): void {
    const first = this.firsts?.get(value);
    if (first === undefined) this.firsts?.set(value, this.places.length / 3);
    this.places.push(
      holder,
      typeof key === 'number' ? key : ~indexIn(this.keys, key),
      first === undefined ? decoder : ~first,
    );
  }

  /** Makes `node` the list that has the id `list`, once the places that have the id `places` are decoded. */
  decodeInto(node: Node, list: number, places: number): void {
    const encoding = encodingOf(this.walk);
    const parts = createNode('array');
    parts.items = [
      ...[list, places].map((id) => Object.assign(createNode('array'), { id })),
      encoding.list([...this.keys.keys()], node),
      encoding.list([...this.decoders.keys()], node),
    ];
    node.kind = 'decoded';
    node.args = [generated({ form: 'arrow', code: DECODE_ALL }), parts];
  }
}
