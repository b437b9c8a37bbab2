// Immutable.js. A collection's nodes are compared with sentinels and hold hashes, so it is built again from its entries.
import { classOf, hasOwn, own, staticsOf } from './shapes';
import { type Encoded, type Foreign, type Form, Made, type PackageValues, type Sender, Uncarried } from './types';

const flag = (name: string): string => `@@__IMMUTABLE_${name}__@@`;

/** The first that fits. An ordered collection inherits its parent's flag. */
const COLLECTIONS: [name: string, flags: string[]][] = [
  ['OrderedMap', [flag('MAP'), flag('ORDERED')]],
  ['OrderedSet', [flag('SET'), flag('ORDERED')]],
  ['Map', [flag('MAP')]],
  ['Set', [flag('SET')]],
  ['List', [flag('LIST')]],
  ['Stack', [flag('STACK')]],
];

/** Up to this size a map keeps the order of insertion, unless it has once been larger. */
const SMALL = 8;

const BUILD = `(type, isKeyed) => ([isMutable, wasLarge, ...items]) => {
  const entries = isKeyed ? items.flatMap((key, at) => (at % 2 ? [] : [[key, items[at + 1]]])) : items;
  const padding = wasLarge ? Array.from({ length: ${SMALL + 1} }, () => ({})) : [];
  let made = type(wasLarge ? padding.map((key) => (isKeyed ? [key, 0] : key)).concat(entries) : entries);
  for (const key of padding) made = made.remove(key);
  return isMutable ? made.asMutable() : made;
}`;

function collectionForm(prototype: object, name: string, sender: Sender): Form {
  const isKeyed = name.endsWith('Map');
  const decoder = new Made(BUILD, classOf(prototype, sender, 'immutable', name), isKeyed);
  return {
    encode(collection) {
      const root = name === 'Map' ? collection._root : name === 'Set' ? collection._map._root : undefined;
      const wire: unknown[] = [!!collection.__ownerID, !!root && !root.entries && collection.size <= SMALL];
      for (const item of collection) isKeyed ? wire.push(item[0], item[1]) : wire.push(item);
      return { decoder, wire };
    },
  };
}

function sequenceForm(sender: Sender): Form {
  const call = (name: string): Made => new Made('(make) => (args) => make(...args)', sender.named('immutable', name));
  const [range, repeat, sequence] = ['Range', 'Repeat', 'Seq'].map(call);
  return {
    encode(seq): Encoded {
      if (hasOwn(seq, '_start', '_step')) return { decoder: range, wire: [seq._start, seq._end, seq._step] };
      if (hasOwn(seq, '_value')) return { decoder: repeat, wire: [seq._value, seq.size] };
      const source: unknown = own(seq, '_array') ?? own(seq, '_object') ?? own(seq, '_collection');
      if (source) return { decoder: sequence, wire: [source] };
      throw new Uncarried(
        'it is a lazy Seq, which keeps its steps in closures',
        'work it out first with toList(), toMap() or toSet().',
      );
    },
  };
}

const RECORD = '(type) => ([isMutable, values]) => (isMutable ? new type(values).asMutable() : new type(values))';

function recordForm(prototype: Foreign): Form {
  const decoder = new Made(RECORD, prototype.constructor);
  return {
    keys: new Set(['__ownerID', '_values']),
    encode(record) {
      const given = (record._keys as string[]).map((key, index) => [key, record._values.get(index)]);
      return { decoder, wire: [!!record.__ownerID, Object.fromEntries(given.filter(([, it]) => it !== undefined))] };
    },
  };
}

const isRecordPrototype = (prototype: unknown): boolean =>
  hasOwn(prototype, 'constructor') && hasOwn(Object.getPrototypeOf(prototype), flag('RECORD'));

function formOf(prototype: object, sender: Sender): Form {
  if (isRecordPrototype(prototype)) return recordForm(prototype);
  const [name] = COLLECTIONS.find(([, flags]) => flags.every((it) => it in prototype)) ?? [];
  return name ? collectionForm(prototype, name, sender) : sequenceForm(sender);
}

export const IMMUTABLE: PackageValues = {
  name: 'immutable',
  way: 'codec',
  types: [{ module: 'immutable', names: COLLECTIONS.map(([name]) => name) }],
  uncheckedTypes: [{ module: 'immutable', names: ['Record', 'Collection'] }],
  isPrototype: (prototype) =>
    isRecordPrototype(prototype) || (flag('ITERABLE') in prototype && !(flag('RECORD') in prototype)),
  formOf,
  isFunction: (fn) => isRecordPrototype(own(fn, 'prototype')),
  remake(type, sender) {
    // A record's class writes down its defaults when it first makes an instance.
    const { _defaultValues: defaults, _name: name } = new type();
    const record = sender.findOwner(Object.getPrototypeOf(type.prototype)) ?? sender.named('immutable', 'Record');
    const code = '(Record, defaults, name, statics) => Object.assign(Record(defaults, name), statics)';
    return new Made(code, record, defaults, name, staticsOf(type, sender));
  },
};
