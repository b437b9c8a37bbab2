// Symbols and weak collections, which mean something only by the identity of their keys.
const { testPrograms } = require('./support');

const LIBRARY = {
  'node_modules/lib/package.json': { name: 'lib', main: 'index.js' },
  'node_modules/lib/index.js': `
    const hidden = {}, state = Symbol('state');
    exports.defaults = { options: {} };
    exports.current = () => hidden;
    exports.token = () => state;
    exports.isToken = (value) => value === state;`,
};

testPrograms(
  {
    'a symbol as a value and as a key': {
      files: { 'keys.ts': `export const RANK = Symbol('rank'); export const BARE = Symbol();` },
      main: `import { BARE, RANK } from './keys';
        const cells = [{ value: BARE as unknown, [RANK]: 1 }];
        export const main = () => pool.run(() => cells.map((it) => [it.value === BARE, it[RANK], BARE.description, RANK.description]));`,
    },
    'symbols that the closure never names': {
      files: {
        'make.ts': `const A = Symbol('a'), B = Symbol('b'), C = Symbol('c'), D = Symbol('d');
          class Tagged { [D] = 4; }
          export function make() { const made: any = { [A]: 1, tagged: new Tagged() }; made[B] = 2; Object.defineProperty(made, C, { value: 3 }); return made; }
          export const kinds = (): Map<symbol, symbol[]> => new Map([[Symbol('twin'), [Symbol('twin')]]]);`,
      },
      main: `import { kinds, make } from './make';
        const [made, table] = [make(), kinds()];
        export const main = () => pool.run(() => [Reflect.ownKeys(made).map(String), Reflect.ownKeys(made.tagged).map(String),
          [...table].map(([key, [value]]) => key === value)]);`,
    },
    'a method under a symbol': {
      main: `const RUN = Symbol('run'); class Task { n = 2; [RUN]() { return this.n; } } const task = new Task();
        export const main = () => pool.run(() => task[RUN]());`,
    },
    "a symbol in a result is the sender's": {
      main: `const MISSING = Symbol('missing'); const GIVEN = Symbol('given');
        export async function main() {
          const result = await pool.run((given) => ({ value: MISSING, [given]: 1 }), GIVEN);
          const mapped = await pool.map([MISSING, GIVEN], (item) => (item === MISSING ? item : 0));
          return [result.value === MISSING, result[GIVEN], mapped[0] === MISSING, mapped[1]];
        }`,
    },
    'a perWorker value keeps the symbols of its first payload': {
      main: `import { perWorker } from 'enclose-ts';
        const KEY = Symbol('key'); const table = perWorker(() => ({ [KEY]: 7 }));
        export const main = async () => [await pool.run(() => table.get()[KEY]), await pool.run(() => table.get()[KEY])];`,
    },
    'symbols and weak collections in source': {
      main: `import { toSource } from 'enclose-ts';
        const KEY = Symbol('k'); const row = { [KEY]: 1 }; const notes = new WeakMap([[row, KEY]]); const seen = new WeakSet([row]);
        const read = () => [row[notes.get(row) as typeof KEY], seen.has(row), seen.has({}), KEY.description];
        export const main = () => ('isLocal' in pool ? read : (0, eval)(toSource(read)))();`,
    },
    "a package's symbol": {
      main: `import { isToken, token } from 'lib'; const held = token(); export const main = () => pool.run(() => isToken(held));`,
      refuses: /^threw unserializable-capture: `held` is a symbol/,
    },
    'entries for what travels, and no others': {
      main: `const [a, b, away] = [{ id: 1 }, { id: 2 }, {}];
        const notes = new WeakMap<object, unknown>([[a, 'seen'], [away, new Socket()]]);
        const seen = new WeakSet([b, away]);
        export const main = () => pool.run(() => [notes.get(a), notes.get(b), seen.has(a), seen.has(b), notes instanceof WeakMap]);`,
    },
    'entries that lead to more keys and more collections': {
      main: `const next = new WeakMap<object, any>(); const first = {}; let last = first;
        for (let i = 0; i < 3000; i++) next.set(last, (last = { i }));
        next.set(last, { inner: new WeakMap([[first, (n: number) => n + 1]]) });
        export const main = () => pool.run(() => { let at: any = first; while (next.has(at)) at = next.get(at); return at.inner.get(first)(1); });`,
    },
    'private state in a WeakMap, beside a socket': {
      main: `const state = new WeakMap<object, { n: number }>();
        class Counter { link = new Socket(); constructor() { state.set(this, { n: 5 }); } get n() { return state.get(this)!.n; } }
        const counter = new Counter();
        export const main = () => pool.run(() => counter.n);`,
      warns: [],
    },
    'keys among items, arguments and long lists': {
      main: `const rows = Array.from({ length: 600 }, (_, id) => ({ id }));
        const notes = new WeakMap(rows.filter(({ id }) => id % 97 === 5).map((row) => [row, row.id]));
        export const main = async () => [
          (await pool.map(rows, (row) => notes.get(row))).filter(Boolean),
          await pool.run((all) => all.filter((row) => notes.has(row)), rows),
          await pool.run(() => rows.filter((row) => notes.has(row)))];`,
    },
    'classes, functions and symbols as keys, in a subclass': {
      main: `class Names extends WeakMap<any, string> { of(key: unknown) { return this.get(key) ?? '?'; } }
        class Shape {} const shape = new Shape(); const fn = () => 1; const KEY = Symbol();
        const names = new Names([[Shape, 'class'], [fn, 'function'], [KEY, 'symbol']]);
        export const main = () => pool.run(() => [shape.constructor, fn, KEY, shape].map((key) => names.of(key)));`,
    },
    'keys that the worker and packages own': {
      main: `import * as lib from 'lib'; import { join } from 'node:path';
        const names = new WeakMap<object, string>([[Date, 'date'], [Math.max, 'max'], [Array.prototype, 'array'],
          [lib.defaults.options, 'options'], [join, 'join'], [process, 'process']]);
        const when = new Date(0);
        export const main = () => pool.run(() => [when.constructor, Math.max, Object.getPrototypeOf([]), lib.defaults.options, join, process].map((key) => names.get(key)));`,
    },
    'a key that a package hides': {
      main: `import { current } from 'lib'; const names = new WeakMap([[current(), 'it']]);
        export const main = () => pool.run(() => names.get(current()));`,
      refuses: /^threw unserializable-capture: `names` is asked for a key that a package keeps/,
    },
    'an entry that cannot travel': {
      main: `const user = {}; const links = new WeakMap([[user, new Socket()]]);
        export const main = () => pool.run(() => links.get(user)!.destroyed);`,
      refuses: /^threw unserializable-capture: `links\.get\(…\)` is a Socket/,
    },
    'a write by the closure': {
      main: `const seen = new WeakSet(); export const main = () => pool.map([{}], (row) => void seen.add(row));`,
      rejects: /lost-write/,
    },
  },
  LIBRARY,
);
