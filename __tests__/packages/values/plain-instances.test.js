// An instance of a package's class travels by its properties, or is refused with the state that it hides.
const { buildPrograms, expectLocalResult } = require('../programs');

const LIBRARY = `
const { EventEmitter } = require('node:events');
const { slotsOf } = require('./slots.js');
const sizes = new WeakMap();
const EMPTY = {};
const HOLE = {};
const parts = { ends: { LAST: {} } };
const STATE = Symbol('state');
class Hidden { constructor() { this.n = 1; } }
module.exports = {
  Heap: class Heap { constructor(compare) { this.compare = compare; this.items = []; } add(n) { this.items.push(n); this.items.sort(this.compare); return this; } show() { return this.items; } },
  Open: class Open { static NONE = {}; constructor() { this.head = Open.NONE; } show() { return this.head === Open.NONE; } },
  Fault: class Fault extends Error { constructor(code) { super('failed'); this.code = code; } show() { return [this.code, this.message]; } },
  Private: class Private { #count = 1; show() { return this.#count; } },
  Weak: class Weak { constructor() { sizes.set(this, 1); } show() { return sizes.get(this); } },
  Slotted: class Slotted { constructor() { slotsOf(this).n = 1; } show() { return slotsOf(this).n; } },
  Closed: class Closed { constructor() { let n = 0; this.hooks = { next: () => ++n }; } show() { return this.hooks.next(); } },
  Sentinel: class Sentinel { constructor() { this.head = EMPTY; } show() { return this.head === EMPTY; } },
  Nested: class Nested { constructor() { this.end = parts.ends.LAST; } show() { return parts.ends.LAST == this.end; } },
  Holes: class Holes { constructor() { this.cells = [HOLE, 1]; } show() { return this.cells.filter((cell) => cell !== HOLE); } },
  Keyed: class Keyed { constructor() { this[STATE] = 1; } show() { return this[STATE]; } },
  Emitter: class Emitter extends EventEmitter { show() { return 1; } },
  File: class File { constructor() { this.fd = 1; } show() { return this.fd; } },
  Holder: class Holder { constructor() { this.part = new (class Part extends Hidden { show() {} })(); } show() { return this.part.n; } },
};`;

const SLOTS = `const all = new WeakMap();
exports.slotsOf = (object) => { if (!all.has(object)) all.set(object, {}); return all.get(object); };`;

// No recipe is recorded for `Reflect.construct`, so these are left to the last way.
const TRAVELLING = {
  'with a callback of the project': `Reflect.construct(lib.Heap, [(a: number, b: number) => b - a]).add(1).add(3)`,
  'with a sentinel that its class exports': `Reflect.construct(lib.Open, [])`,
  'that is an error': `Reflect.construct(lib.Fault, [7])`,
  "of the project's subclass": `new (class extends lib.Heap { #extra = 2; show() { return [super.show(), this.#extra]; } })().add(1)`,
};

const REFUSED = {
  Private: 'the private field #count',
  Weak: "the package's collection `sizes`",
  Slotted: "the package's collection `all`",
  Closed: 'the closure `.hooks.next`',
  Sentinel: '`.head`, which the package compares with its own `EMPTY`',
  Nested: 'compares with its own `parts.ends.LAST`',
  Holes: '`.cells[0]`, which the package compares with its own `HOLE`',
  Keyed: 'a symbol that is not registered',
  Emitter: 'the EventEmitter that it extends',
  File: 'the open file',
};

const program = (made) => `
  import { remote } from '../remote';
  import * as lib from 'lib';
  const value: any = ${made};
  export const main = () => remote(() => value.show());`;

const folderOf = (name) => name.replace(/\W/g, '-');

let built;
beforeAll(() => {
  const made = {
    ...TRAVELLING,
    ...Object.fromEntries(
      [...Object.keys(REFUSED), 'Holder'].map((name) => [name, `Reflect.construct(lib.${name}, [])`]),
    ),
  };
  const programs = Object.entries(made).map(([name, text]) => [folderOf(name), program(text)]);
  const files = {
    '../node_modules/lib/package.json': { name: 'lib', version: '1.0.0' },
    '../node_modules/lib/index.js': LIBRARY,
    '../node_modules/lib/slots.js': SLOTS,
  };
  built = buildPrograms(Object.fromEntries(programs), { files });
});
afterAll(() => built.remove());

test.each(Object.keys(TRAVELLING))('an instance %s travels', (name) => void expectLocalResult(built, folderOf(name)));

test.each(Object.entries(REFUSED))('%s is refused for %s', (name, state) => {
  const { error } = built.shipped(name);
  expect(error).toMatchObject({ code: 'unserializable-capture', onWorker: undefined });
  expect(error.message).toContain(`${name} (from lib), which cannot be sent`);
  expect(error.message).toMatch(/^`value` is/);
  expect(error.message).toContain(state);
  expect(error.message.includes('codec')).toBe(name !== 'Emitter' && name !== 'File');
});

test('a part whose class is not exported is refused with its path', () => {
  expect(built.shipped('Holder').error).toMatchObject({
    onWorker: undefined,
    message: expect.stringMatching(/^`value\.part` is/),
  });
});
