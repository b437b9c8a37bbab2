// State is never silently reset: a value arrives as it is on the sender, or is refused there.
const fs = require('node:fs');
const path = require('node:path');
const { expectLocalResult } = require('../programs');
const { buildRecipes, expectRefusal } = require('./support');

/** Hands a value on in a way that no tracing can follow. */
const LOSE = `const lose = (value: unknown): any => ((globalThis as any)[String(1)] = [value], (0, eval)('globalThis[1][0]'));`;

const CARRIED = {
  'advanced-generator': `
    import seedrandom from 'seedrandom';
    const next = seedrandom('dice');
    export function main() { next(); const drawn = Array.from({ length: 5 }, () => next()); return remote(() => [drawn, next()]); }`,
  'advanced-between-jobs': `
    import { counter } from 'gadgets';
    const next = counter(10);
    export async function main() {
      const first = await remote(() => typeof next);
      const peek = () => remote((n: number) => n > 0 ? next() : 0, 0);
      await peek();
      next();
      return [first, await remote(() => next())];
    }`,
  'once-after-its-call': `
    import _ from 'lodash';
    const first = _.once((n: number) => n * 2);
    first(1);
    export const main = () => remote(() => first(50));`,
  'once-before-its-call': `
    import _ from 'lodash';
    let runs = 0;
    const first = _.once(() => ++runs);
    export const main = () => remote(() => [first(), first()]);`,
  'cache-filled-through-an-alias': `
    import { LRUCache } from 'lru-cache';
    const rates = new LRUCache<string, { rate: number }>({ max: 2 });
    const yen = { rate: 160 };
    const fill = (cache: typeof rates) => { cache.set('eur', { rate: 1 }); cache.set('usd', { rate: 2 }); cache.set('jpy', yen); };
    const holder = { cache: rates };
    export function main() { fill(holder.cache); return remote(() => [[...rates.keys()], rates.get('jpy') === yen]); }`,
  'memo-of-a-function-with-effects': `
    import _ from 'lodash';
    let runs = 0;
    const price = _.memoize((sku: string) => sku.length + ++runs);
    price('a');
    export const main = async () => [await remote(() => [price('a'), runs]), runs];`,
  'visible-state-through-a-lost-alias': `
    import { Chain } from 'gadgets';
    ${LOSE}
    const chain = new Chain();
    lose(chain).push('a');
    lose(chain).push('b');
    const add = () => chain.push('c');
    export const main = () => remote(() => (add(), [chain.size(), chain.head.last()]));`,
  'argument-changed-after-the-call': `
    import { frozenLookUp, lookUp } from 'gadgets';
    import { z } from 'zod';
    const table = { a: 1 };
    const sizes: [string, ...string[]] = ['s'];
    const [then, now, Size] = [frozenLookUp(table), lookUp(table), z.enum(sizes)];
    table.a = 2;
    sizes.push('m');
    export const main = () => remote(() => [then('a'), now('a'), Size.safeParse('m').success]);`,
  'argument-changed-by-the-closure': `
    import { lookUp } from 'gadgets';
    const table = { a: 1 };
    const get = lookUp(table);
    const change = () => { table.a = 3; };
    export const main = () => remote(() => (change(), get('a')));`,
  'initialiser-is-not-repeated': `
    import picomatch from 'picomatch';
    let calls = 0;
    const matches = picomatch(['*.ts', '*.md'][calls++]);
    export const main = async () => [await remote(() => [matches('a.ts'), matches('a.md')]), calls];`,
  'clock-in-a-property': `
    import { Stamp } from 'gadgets';
    const stamp = new Stamp();
    const { at } = stamp;
    export const main = () => remote(() => stamp.read() === at);`,
  'values-that-share-state': `
    import { Vault, view } from 'gadgets';
    const vault = new Vault();
    const total = view(vault);
    vault.add(1);
    export const main = () => remote(() => (vault.add(2), total()));`,
  'assignment-to-a-schema': `
    import { z } from 'zod';
    const Name = Object.assign(z.string(), { title: 'Name' });
    export const main = () => remote(() => [Name.parse('a'), Name.title]);`,
  'slice-of-a-client': `
    import { client } from 'dialler';
    const api = client('db');
    export const main = () => remote(() => api.host);`,
};

const gadget = (name, call, use = 'value()') => `
  import { ${name} } from 'gadgets';
  ${LOSE}
  const value = ${call};
  export const main = () => remote(() => ${use});`;

const REFUSED = {
  'unseeded-generator': [
    `import seedrandom from 'seedrandom';
     const next = seedrandom();
     export const main = () => remote(() => next());`,
    /`next` was made by seedrandom \(unseeded-generator\/main.ts:3:19\)/,
  ],
  'generator-advanced-unseen': [
    `import seedrandom from 'seedrandom';
     const next = seedrandom('dice');
     export const main = () => ([1, 2].forEach(next), remote(() => next()));`,
    /`next\.<arc4>\.[ij]` is not what those calls give/,
  ],
  'advanced-unseen-between-jobs': [
    `import { counter } from 'gadgets';
     const next = counter();
     export const main = async () => { await remote(() => next()); [1].forEach(next); return remote(() => next()); };`,
    /`next\.<count>`/,
  ],
  'once-with-effects': [
    `import _ from 'lodash';
     const start = _.once(() => console.log('started'));
     start();
     export const main = () => remote(() => start());`,
    /run the project's callback/,
  ],
  'cache-filled-through-a-lost-alias': [
    `import { LRUCache } from 'lru-cache';
     ${LOSE}
     const rates = new LRUCache<string, number>({ max: 2 });
     lose(rates).set('eur', 1);
     export const main = () => remote(() => rates.get('eur'));`,
    /`rates\.#/,
  ],
  'cache-with-a-time-to-live': [
    `import { LRUCache } from 'lru-cache';
     const rates = new LRUCache<string, number>({ max: 2, ttl: 60_000 });
     rates.set('eur', 1);
     export const main = () => remote(() => rates.get('eur'));`,
    /made by lru-cache/,
  ],
  'callback-that-would-now-choose-otherwise': [
    `
    import Joi from 'joi'; let strict = true;
    const S = Joi.object({ a: Joi.string() }).fork('a', (s) => (strict ? s.required() : s)); strict = false;
    export const main = () => remote(() => !!S.validate({}).error);`,
    /made by joi/,
  ],
  'lazy-schema-that-would-now-differ': [
    `
    import { z } from 'zod';
    let max = 1; const L = z.lazy(() => z.number().max(max)); L.safeParse(0); max = 5;
    export const main = () => remote(() => L.safeParse(3).success);`,
    /made by zod/,
  ],
  'state-in-a-weak-map': [
    `${gadget('Tally', 'new Tally()', 'value.read()')} lose(value).bump();`,
    /in a table of the package/,
  ],
  'used-too-often': [`${gadget('counter', 'counter()')} for (let i = 0; i < 1e5; i++) value();`, /used too often/],
  clock: [gadget('stopwatch', 'stopwatch()'), /`value\.<start>`/],
  year: [gadget('year', 'year()'), /`value\.<year>`/],
  coin: [gadget('coin', 'coin()'), /`value\.<heads>`/],
  'counter-of-the-package': [gadget('ticket', 'ticket()'), /`value\.<id>`/],
  timer: [gadget('heartbeat', 'heartbeat()'), /start a timer/],
  console: [gadget('announce', `announce('a')`), /write to the console/],
  file: [gadget('journal', `journal('journal.txt')`), /use files/],
  'kept-by-the-package': [
    `${gadget('named', `named('a')`, 'value.total()')} value.add(1);`,
    /keeps and hands out again/,
  ],
  connection: [
    `import { client } from 'dialler';
     const api = client('db');
     export const main = () => remote(() => api.dial());`,
    /uses node:net/,
  ],
};

const programsOf = (table) => Object.fromEntries(Object.entries(table).map(([name, [program]]) => [name, program]));

let built;
beforeAll(() => {
  built = buildRecipes({ ...CARRIED, ...programsOf(REFUSED) });
});
afterAll(() => built.remove());

test.each(Object.keys(CARRIED))('the worker has the state: %s', (name) => void expectLocalResult(built, name));

test.each(Object.keys(REFUSED))('the sender refuses: %s', (name) => void expectRefusal(built, name, REFUSED[name][1]));

test('checking a recipe repeats no action', () => {
  expect(built.shipped('console').stdout).toBe('made a\n');
  expect(built.shipped('once-with-effects').stdout).toBe('started\n');
  fs.rmSync(path.join(built.dir, 'journal.txt'), { force: true });
  built.shipped('file');
  expect(built.read('journal.txt')).toBe('opened\n');
});
