// The ways in which applications are put together: barrels, aliases, configuration and injection.
const { testPrograms } = require('./support');

const shared = {
  'package.json': {
    name: 'shop',
    imports: { '#shared/*': './out/src/shared/*.js' },
    exports: { './*': './out/src/shared/*.js' },
  },
  'src/shared/fees.ts': `let fee = 1; export const setFee = (n: number) => (fee = n); export const withFee = (n: number) => n + fee;`,
  'src/shared/names.ts': `export const greeter = (word: string) => (name: string) => word + name;`,
  'node_modules/digits/package.json': { name: 'digits', main: 'index.js' },
  'node_modules/digits/index.js': `exports.options = { places: 0 }; exports.show = (n) => n.toFixed(exports.options.places);`,
};

testPrograms(
  {
    'a subpath import that names the output': {
      main: `import { setFee, withFee } from '#shared/fees'; const set = setFee(3); export const main = () => pool.run(() => [withFee(1), set]);`,
    },
    "the package's own name": {
      main: `import { greeter } from 'shop/names'; const greet = greeter('hi '); export const main = () => pool.run(() => greet('Ada'));`,
    },
    'barrels within barrels, beside a connection': {
      files: {
        'lib/index.ts': `export * from './db'; export * as text from './text'; export { default as Money, default } from './money'; export * from 'node:path';`,
        'lib/db.ts': `import { Socket } from 'node:net'; export const db = new Socket();`,
        'lib/text/index.ts': `export { shout as loud } from './shout'; export type { Word } from './shout';`,
        'lib/text/shout.ts': `export type Word = string; export const shout = (word: Word) => word.toUpperCase();`,
        'lib/money.ts': `export default class Money { static of(n: number) { return new Money(n); } private constructor(readonly n: number) {} }`,
      },
      main: `import * as lib from './lib'; import Cash, { text, basename } from './lib'; const { loud } = lib.text; const { Money } = lib;
        export const main = () => pool.run(() => [lib.text.loud('a'), text.loud('b'), loud('c'), Money.of(1) instanceof Cash, basename('a/b'), lib.extname('a.c')]);`,
    },
    'a function that is picked from a namespace by name': {
      files: {
        'steps/index.ts': `export * from './a'; export { default as twice } from './b';`,
        'steps/a.ts': `export function inc(n: number) { return n + 1; }`,
        'steps/b.ts': `export default (n: number) => n * 2;`,
      },
      main: `import * as steps from './steps'; const order = ['inc', 'twice'] as const;
        export const main = () => pool.run(() => [order.reduce((n, name) => steps[name](n), 1), Object.keys(steps).sort()]);`,
    },
    'files that register themselves': {
      files: {
        'registry.ts': `type Parser = { parse(text: string): unknown }; const parsers = new Map<string, Parser>();
          export const register = (name: string, parser: Parser) => void parsers.set(name, parser);
          export const parserFor = (name: string) => parsers.get(name)!;`,
        'csv.ts': `import { register } from './registry'; register('csv', new (class { sep = ','; parse(text: string) { return text.split(this.sep); } })());`,
        'json.ts': `import { register } from './registry'; register('json', { parse: JSON.parse });`,
      },
      main: `import './csv'; import './json'; import { parserFor } from './registry';
        export const main = () => pool.map(['csv', 'json'], (name) => parserFor(name).parse('[1,2]'));`,
    },
    'configuration that is frozen, lazy, and read through a getter': {
      files: {
        'config.ts': `import { Socket } from 'node:net';
          const load = () => Object.freeze({ tax: Number(process.env.NO_SUCH_RATE ?? 0.2), db: { link: new Socket() }, get gross() { return 1 + this.tax; } });
          export default load();
          let cached: { digits: number } | undefined; let digits = 1;
          export const settings = () => (cached ??= { digits: digits++ });`,
      },
      main: `import config, { settings } from './config'; settings();
        export const main = () => pool.run(() => (10 * config.gross).toFixed(settings().digits));`,
    },
    'a service that gives configuration by key': {
      main: `class ConfigService { link = new Socket(); constructor(private values: Record<string, unknown>) {}
          get<T>(path: string): T { return path.split('.').reduce((it: any, key) => it?.[key], this.values); } }
        class Prices { constructor(private readonly config: ConfigService) {} all() { return pool.map([1, 2], (n) => n * this.config.get<number>('tax.rate')); } }
        export const main = () => new Prices(new ConfigService({ tax: { rate: 3 } })).all();`,
    },
    'a container with tokens and factories': {
      files: {
        'container.ts': `export class Container { private factories = new Map<unknown, (c: Container) => unknown>(); private made = new Map<unknown, unknown>();
          bind<T>(token: unknown, factory: (c: Container) => T) { this.factories.set(token, factory); return this; }
          get<T>(token: unknown): T { if (!this.made.has(token)) this.made.set(token, this.factories.get(token)!(this)); return this.made.get(token) as T; } }`,
      },
      main: `import { Container } from './container';
        interface Rates { of(code: string): number } const RATES = Symbol('rates');
        class FixedRates implements Rates { link = new Socket(); constructor(private table: Record<string, number>) {} of(code: string) { return this.table[code]; } }
        class Billing { constructor(private rates: Rates, private db: Socket) {} total(codes: string[]) { return pool.map(codes, (code) => this.rates.of(code) * 2); } }
        const container = new Container().bind(RATES, () => new FixedRates({ a: 2 })).bind(Socket, () => new Socket())
          .bind(Billing, (c) => new Billing(c.get(RATES), c.get(Socket)));
        export const main = () => container.get<Billing>(Billing).total(['a']);`,
    },
    'a container that constructs classes from their static lists': {
      main: `type Type = { new (...args: any[]): any; inject?: Type[] };
        const resolve = (type: Type): any => new type(...(type.inject ?? []).map(resolve));
        class Clock { link = new Socket(); year = () => 2000; }
        class Ages { static inject = [Clock]; constructor(private clock: Clock) {} of(born: number) { return this.clock.year() - born; } }
        class Report { static inject = [Ages]; constructor(private ages: Ages) {} run() { return pool.map([1990], (born) => this.ages.of(born)); } }
        export const main = () => resolve(Report).run();`,
    },
    'factories that take their dependencies as an object': {
      main: `type Deps = { db: Socket; rates: { vat: number }; format(n: number): string };
        const makePricing = ({ rates, format }: Deps) => ({ gross: (n: number) => format(n * (1 + rates.vat)) });
        const makeOrders = (deps: Deps & { pricing: ReturnType<typeof makePricing> }) => ({
          save: () => deps.db.write(''), price: (all: number[]) => pool.map(all, (n) => deps.pricing.gross(n) + deps.format(0)) });
        const base: Deps = { db: new Socket(), rates: { vat: 0.5 }, format: (n) => n.toFixed(1) };
        export const main = () => makeOrders({ ...base, pricing: makePricing(base) }).price([2]);`,
    },
    'a singleton, and errors with a hierarchy': {
      main: `class AppError extends Error { constructor(readonly status: number) { super('failed ' + status); this.name = new.target.name; } }
        class Missing extends AppError { constructor() { super(404); } }
        class Flags { private static instance?: Flags; private on = new Set<string>(); static get() { return (Flags.instance ??= new Flags()); }
          enable(name: string) { this.on.add(name); } need(name: string) { if (!this.on.has(name)) throw new Missing(); return name; } }
        Flags.get().enable('a');
        export const main = async () => [await pool.run(() => Flags.get().need('a')),
          await pool.run(() => Flags.get().need('b')).catch((error) => [error instanceof Missing, error.status, error.name])];`,
    },
    'files that import each other through their barrel': {
      files: {
        'model/index.ts': `export * from './node'; export * from './leaf';`,
        'model/node.ts': `import { Leaf } from '.'; export class Node { constructor(public parts: Node[] = []) {} size(): number { return this instanceof Leaf ? 1 : this.parts.reduce((n, it) => n + it.size(), 0); } }`,
        'model/leaf.ts': `import { Node } from '.'; export class Leaf extends Node {}`,
      },
      main: `import { Leaf, Node } from './model'; const tree = new Node([new Leaf(), new Node([new Leaf()])]); export const main = () => pool.run(() => tree.size());`,
    },
    'a CommonJS index that gathers its folder': {
      files: {
        'utils/index.js': `module.exports = { ...require('./math'), text: require('./text'), db: new (require('node:net').Socket)() };`,
        'utils/math.js': `const BASE = 2; exports.power = (n) => BASE ** n; exports.next = (n) => exports.power(n) + 1;`,
        'utils/text.js': `module.exports = function text(n) { return module.exports.prefix + n; }; module.exports.prefix = '#';`,
      },
      main: `const utils = require('./utils'); export const main = () => pool.run(() => utils.text(utils.next(3)));`,
    },
    'a table of loaders': {
      files: {
        'en.ts': `export default { hello: (name: string) => 'Hi ' + name };`,
        'de.ts': `export default { hello: (name: string) => 'Hallo ' + name };`,
      },
      main: `const locales = { en: () => import('./en.js'), de: () => import('./de.js') };
        export const main = async () => (await locales.en(), pool.map(['en', 'de'] as const, async (name) => (await locales[name]()).default.hello('Ada')));`,
    },
    'what the sender took from import()': {
      files: {
        'plugin.ts': `export const create = (by: number) => ({ apply: (n: number) => n * by }); export default class { n = 2; twice() { return this.n * 2; } }`,
      },
      main: `export async function main() {
          const { create, default: Type } = await import('./plugin.js'); const all = await import('./plugin.js');
          const [plugin, made] = [create(3), new Type()];
          return pool.run(() => [plugin.apply(2), made.twice(), all.create(1).apply(1)]);
        }`,
    },
    "a file that the worker loads sees the sender's set-up of a package": {
      files: {
        'table.ts': `import { show } from 'digits'; export const rows: string[] = []; for (const n of [1, 2]) rows.push(show(n));`,
      },
      main: `import digits from 'digits'; digits.options.places = 2; export const main = () => pool.run(async () => (await import('./table.js')).rows);`,
    },
    "a file that the worker loads sees the sender's globals, and hands a callback to a loaded file": {
      files: {
        'hooks.ts': `const hooks: (() => number)[] = [() => 0]; export const add = (hook: () => number) => void hooks.push(hook); export const all = () => hooks.map((it) => it());`,
        'plugin.ts': `import { add } from './hooks'; const start = (globalThis as any).startOfCount; add(() => start);`,
      },
      main: `import { all } from './hooks'; (globalThis as any).startOfCount = 4;
        export const main = () => pool.run(async () => (await import('./plugin.js'), all()));`,
    },
    'only the export that is taken from import() is described': {
      files: {
        'rate.ts': `let rate = 1; export const set = (n: number) => { rate = n; }; export const scale = (n: number) => n * rate;`,
      },
      main: `export const main = () => pool.run(async () => { const { scale } = await import('./rate.js'); return scale(2); });`,
      warns: [],
    },
  },
  shared,
);
