// Objects that wrap one or two primitives: dates, patterns and boxed values.
import { attempt } from '../find/references/table';
import { types } from '../platform';
import { become, type BuiltIn } from './built-in';
import { slot } from './properties';

const REGEXP_FLAGS = Object.entries({
  d: 'hasIndices',
  g: 'global',
  i: 'ignoreCase',
  m: 'multiline',
  s: 'dotAll',
  u: 'unicode',
  v: 'unicodeSets',
  y: 'sticky',
});

function unbox(object: object): [type: string, primitive: unknown] {
  const unboxed = [Number, String, Boolean, BigInt, Symbol].map(
    (type) => attempt(() => [type.name, (type.prototype.valueOf as () => unknown).call(object)]) as [string, unknown],
  );
  return unboxed.find(Boolean) as [string, unknown];
}

export const DATE: BuiltIn = {
  is: types.isDate,
  ship: (_, node) => (become(node, 'date', Date.prototype.getTime.call(node.source)), 'Date'),
};

export const REGEXP: BuiltIn = {
  is: types.isRegExp,
  ship(_, node) {
    const pattern = node.source as object;
    const flags = REGEXP_FLAGS.map(([letter, name]) => (slot(RegExp, name, pattern) ? letter : ''));
    become(node, 'regexp', slot(RegExp, 'source', pattern), flags.join(''));
    return 'RegExp';
  },
};

export const BOXED: BuiltIn = {
  is: types.isBoxedPrimitive,
  ship(walk, node) {
    const [type, primitive] = unbox(node.source as object);
    become(node, 'boxed', walk.whole(primitive, node, undefined));
    return type;
  },
  keptKeys(keys, object) {
    const [, primitive] = unbox(object);
    return typeof primitive === 'string' ? keys.slice(primitive.length).filter((key) => key !== 'length') : keys;
  },
};
