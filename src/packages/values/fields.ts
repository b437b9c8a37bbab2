// Most value types are a prototype and a few fields. Copying those is exact, and no setting of the package affects it.
import { type Foreign, type Form, Made } from './types';

export interface Field {
  /** To something cheaper to send, and back: `unpack` is the text of a function. */
  pack?(value: Foreign): unknown;
  unpack?: string;
  /** For what many instances hold, such as a locale. It is sent once for all whose `identify` is the same. */
  share?(value: Foreign): unknown;
  identify?(value: Foreign): unknown;
  /** It is nearly always a whole number below this. All such fields of an instance then travel as one number. */
  below?: number;
}

export const COPIED: Field = {};

export const DATE: Field = { pack: (date: Date) => date.getTime(), unpack: '(time) => new Date(time)' };

export const copied = (names: string): Record<string, Field> =>
  Object.fromEntries(names.split(' ').map((name) => [name, COPIED]));

/** The instances that have the same keys and share the same things. */
interface Layout {
  keys: PropertyKey[];
  identities: unknown[];
  shared: [string, Field][];
  packed: [string, Field][];
  small: [string, Field][];
  decoder: Made;
}

const identityOf = (value: Foreign, [key, field]: [string, Field]): unknown =>
  field.identify && value[key] ? field.identify(value[key]) : value[key];

/** Each field is one digit of the number, the first the lowest. If one does not fit, they travel as a list. */
function joinSmall(value: Foreign, small: [string, Field][]): number | unknown[] {
  let joined = 0;
  for (let at = small.length - 1; at >= 0; at--) {
    const digit: unknown = value[small[at][0]];
    const base = small[at][1].below!;
    if (typeof digit !== 'number' || !Object.is(digit, digit >>> 0) || digit >= base) {
      return small.map(([key]) => value[key]);
    }
    joined = joined * base + digit;
  }
  return joined;
}

/** Code that reads a field back from what `joinSmall` gave. */
function readSmall(small: [string, Field][], at: number): string {
  const unit = small.slice(0, at).reduce((product, [, { below }]) => product * below!, 1);
  return `typeof small === 'number' ? Math.floor(small / ${unit}) % ${small[at][1].below} | 0 : small[${at}]`;
}

function layOut(value: Foreign, keys: PropertyKey[], prototype: unknown, fields: Map<PropertyKey, Field>): Layout {
  const known = keys.flatMap((key): [string, Field][] => (fields.has(key) ? [[key as string, fields.get(key)!]] : []));
  const shared = known.filter(([, field]) => field.share);
  const packed = known.filter(([, field]) => !field.share && !field.below);
  const small = known.filter(([, field]) => field.below);
  const helpers = packed.flatMap(([, { unpack }], index) => (unpack ? `const unpack${index} = ${unpack};` : []));
  const assignments = known.map((entry) => {
    if (entry[1].below) return `value.${entry[0]} = ${readSmall(small, small.indexOf(entry))};`;
    const index = packed.indexOf(entry);
    const held = index < 0 ? `shared[${shared.indexOf(entry)}]` : `wire[${index}]`;
    return `value.${entry[0]} = ${entry[1].unpack ? `unpack${index}(${held})` : held};`;
  });
  if (small.length > 0) assignments.unshift(`const small = wire[${packed.length}];`);
  const code = `(prototype, ...shared) => { ${helpers.join(' ')}
    return (wire) => { const value = Object.create(prototype); ${assignments.join(' ')} return value; }; }`;
  const args = shared.map(([key, field]) => value[key] && field.share!(value[key]));
  const identities = shared.map((entry) => identityOf(value, entry));
  return { keys, identities, shared, packed, small, decoder: new Made(code, prototype, ...args) };
}

function fits(layout: Layout, value: Foreign, keys: PropertyKey[]): boolean {
  if (layout.keys.length !== keys.length) return false;
  for (let index = 0; index < keys.length; index++) if (layout.keys[index] !== keys[index]) return false;
  for (let index = 0; index < layout.shared.length; index++) {
    if (layout.identities[index] !== identityOf(value, layout.shared[index])) return false;
  }
  return true;
}

export function byFields(prototype: unknown, described: Record<string, Field>): Form {
  const fields = new Map<PropertyKey, Field>(Object.entries(described));
  const sharing = Object.entries(described).filter(([, field]) => field.share);
  // By the first identity, since a list may mix hundreds of time zones.
  const layouts = new Map<unknown, Layout[]>();
  let last: Layout | undefined;
  function find(value: Foreign, keys: PropertyKey[]): Layout {
    const first = sharing.length > 0 ? identityOf(value, sharing[0]) : undefined;
    const candidates = layouts.get(first) ?? [];
    layouts.set(first, candidates);
    const found = candidates.find((layout) => fits(layout, value, keys));
    return found ?? candidates[candidates.push(layOut(value, keys, prototype, fields)) - 1];
  }
  return {
    keys: new Set(fields.keys()),
    encode(value, keys) {
      if (!last || !fits(last, value, keys)) last = find(value, keys);
      const wire = last.packed.map(([key, field]) => (field.pack ? field.pack(value[key]) : value[key]));
      if (last.small.length > 0) wire.push(joinSmall(value, last.small));
      return { decoder: last.decoder, wire };
    },
  };
}

export const prototypeOf = (type: unknown): Made => new Made('(type) => type.prototype', type);
