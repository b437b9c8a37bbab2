const { buildPrograms } = require('../programs');

/** A package whose values keep their state in each of the places where state can hide. */
const GADGETS = `
const fs = require('node:fs');
const { appendFileSync } = fs;
const weak = new WeakMap();
let lastId = 0;
const registry = new Map();
exports.counter = (start = 0) => { let count = start; return () => ++count; };
exports.Vault = class Vault { #total = 0; add(n) { this.#total += n; return this; } total() { return this.#total; } };
exports.Tally = class Tally { constructor() { weak.set(this, { n: 0 }); } bump() { weak.get(this).n++; } read() { return weak.get(this).n; } };
exports.stopwatch = () => { const start = Date.now(); return () => start; };
exports.year = () => { const year = new Date().getFullYear(); return () => year; };
exports.Stamp = class Stamp { constructor() { this.at = Date.now(); this.read = () => this.at; } };
exports.coin = () => { const heads = Math.random() < 0.5; return () => heads; };
exports.ticket = () => { const id = ++lastId; return () => id; };
exports.lookUp = (table) => (key) => table[key];
exports.frozenLookUp = (table) => { const copy = { ...table }; return (key) => copy[key]; };
exports.journal = (file) => { appendFileSync(file, 'opened\\n'); return () => file; };
exports.announce = (name) => { console.log('made', name); return () => name; };
exports.heartbeat = () => { const timer = setInterval(() => {}, 1e6).unref(); return () => !!timer; };
exports.named = (name) => { if (!registry.has(name)) registry.set(name, new exports.Vault()); return registry.get(name); };
exports.pair = () => { let value = 0; return [() => value, (next) => { value = next; }]; };
exports.view = (vault) => () => vault.total();
exports.tag = (strings, ...values) => { const text = String.raw(strings, ...values); return () => text; };
exports.Chain = class Chain {
  constructor() { this.head = this.tail = new Link(); this.size = () => { let n = -1; for (let l = this.head; l; l = l.next) n++; return n; }; }
  push(value) { this.tail = this.tail.next = new Link(value, this.tail); }
};
class Link { constructor(value, previous) { this.value = value; this.previous = previous; this.next = null; } last() { return this.next?.last() ?? this.value; } }
`;

const PACKAGES = {
  '../node_modules/gadgets/package.json': { name: 'gadgets' },
  '../node_modules/gadgets/index.js': GADGETS,
  '../node_modules/dialler/package.json': { name: 'dialler' },
  '../node_modules/dialler/index.js': `const net = require('node:net'); exports.client = (host) => ({ host, dial: () => typeof net.connect });`,
};

const withRemote = (text) => `import { remote } from '../remote';\n${text}`;

/** A program's `main.ts` need not import `remote`. */
function buildRecipes(programs, { files, ...options } = {}) {
  const entries = Object.entries(programs).map(([name, program]) => [
    name,
    typeof program === 'string' ? withRemote(program) : program,
  ]);
  return buildPrograms(Object.fromEntries(entries), { ...options, files: { ...PACKAGES, ...files } });
}

/** Fails unless `pack` refuses on the sender, with these words. */
function expectRefusal(built, name, ...words) {
  expect(built.errors[`${name}/main.ts`]).toBeUndefined();
  const outcome = built.shipped(name);
  expect(outcome.error).toMatchObject({ code: 'unserializable-capture', onWorker: undefined });
  for (const word of words) expect(outcome.error.message).toMatch(word);
  return outcome;
}

module.exports = { buildRecipes, expectRefusal };
