// Edits to a file that the closure's own does not import. Each is a way for the plan to change that no import shows.
const shipping = (body) => `import { pack } from 'enclose-ts';\n${body}\n`;

const SHAPE = shipping(`
export class Shape {
  protected side = 2;
  hook?: () => number;
  area() { return this.side; }
  ship() { return pack(() => this.area() + (this.hook?.() ?? 0)); }
}`);

const SCALER = shipping(`
export interface Scaler { scale(x: number): number; unit: string }
export const ship = (scaler: Scaler) => pack(() => scaler.scale(1));`);

const TWICE = shipping(`
export class Twice {
  constructor(private step: (x: number) => number) {}
  ship() { return pack(() => this.step(this.step(1))); }
}`);

const USES_DECIMAL = shipping(`import Decimal from 'decimal.js';\npack(() => new Decimal(1).div(3).toString());`);

/** `far` is the edited file before and after. With `redoesAll`, it bears on every closure. */
module.exports = {
  'a subclass overrides a method': {
    near: SHAPE,
    far: [
      '',
      `import { Shape } from './near';\nexport class Square extends Shape { area() { return this.side ** 2; } }`,
    ],
  },
  'a mixin overrides a method': {
    near: SHAPE,
    far: ['', `export const round = (Base: any) => class extends Base { area() { return 3; } };`],
  },
  'a function is assigned to a field': {
    near: SHAPE,
    far: ['', `export function arm(shape: any) { shape.hook = () => 1; }`],
  },
  'a method stands under a computed key': {
    near: shipping(`export const ship = (scaler: any) => pack(() => scaler.scale(1));`),
    far: ['', `declare const key: string;\nexport const odd = { unit: 'm', [key]() { return 1; } };`],
  },
  'a literal implements an interface': {
    near: SCALER,
    far: ['', `export const metres = { unit: 'm', scale(x: number) { return x * 100; } };`],
  },
  'a subclass makes its parent fit an interface': {
    near: SCALER,
    more: { 'base.ts': 'export class Base { scale(x: number) { return x; } }' },
    far: ['', `import { Base } from './base';\nexport class Metres extends Base { unit = 'm'; }`],
  },
  'a field becomes a getter': {
    near: shipping(`export const ship = (box: { size: number }) => pack(() => box.size);`),
    far: ['export const box = { size: 1 };', 'export const box = { get size() { return 1; } };'],
  },
  'a constructor is given a function': {
    near: TWICE,
    far: ['', `import { Twice } from './near';\nnew Twice((x) => x + 1);`],
  },
  'the same through a file that exports it again': {
    near: TWICE,
    more: { 'all.ts': `export * from './near';` },
    far: [`import * as all from './all';`, `import * as all from './all';\nnew all.Twice((x) => x + 1);`],
  },
  'a method is given a function, through a type of the same shape': {
    near: shipping(`export class Task { ship(step: () => number) { return pack(() => step()); } }`),
    far: ['', `export const start = (task: { ship(step: () => number): unknown }) => task.ship(() => 1);`],
  },
  'a function is added to an exported list': {
    near: shipping(`export const steps: (() => number)[] = [];\npack(() => steps.map((step) => step()));`),
    far: ['', `import { steps } from './near';\nsteps.push(() => 1);`],
  },
  'a function is thrown': {
    near: shipping(`export function ship(work: Function) { try { work(); } catch (f: any) { pack(() => f()); } }`),
    far: ['', `export function fail() { throw () => 1; }`],
  },
  'a type that the caller goes by changes': {
    near: shipping(`export class Task { private id = 1; ship(step: () => number) { return pack(() => step()); } }`),
    more: { 'caller.ts': `import { task } from './far';\ntask.ship(() => 1);` },
    far: ['export declare const task: { ship(step: unknown): void; other: 1 };', 'export declare const task: any;'],
  },
  'another closure needs a mark beside this one': {
    near: `${SHAPE}\nexport function half(x: number) { return x / 2; }`,
    far: ['', shipping(`import { half } from './near';\npack(() => half(1));`)],
  },
  'another closure returns a function that this one holds': {
    near: shipping(`export const adder = (n: number) => (x: number) => x + n;\npack(() => adder(1)(2));`),
    far: [
      '',
      `import type { Pool } from 'enclose-ts/threads';\nimport { adder } from './near';
      export const get = (pool: Pool) => pool.run(() => adder(1));`,
    ],
    more: {
      'pool.ts': `import type { Pool } from 'enclose-ts/threads';\nexport const go = (pool: Pool) => pool.run(() => 1);`,
    },
  },
  'a package is set up': {
    near: USES_DECIMAL,
    far: ['', `import Decimal from 'decimal.js';\nDecimal.set({ precision: 5 });`],
    redoesAll: true,
  },
  'set-up moves to another line': {
    near: USES_DECIMAL,
    far: ['', '\n'].map((gap) => `import Decimal from 'decimal.js';${gap}Decimal.set({ precision: 5 });`),
  },
  'a package makes a value that is passed in': {
    near: TWICE,
    more: { 'uses-lodash.ts': `import { noop } from 'lodash';\nexport const nothing = noop;` },
    far: ['', `import { memoize } from 'lodash';\nimport { Twice } from './near';\nnew Twice(memoize((x) => x + 1));`],
  },
  'a class gets a codec': {
    near: shipping(`export class Job { done = Promise.resolve(1); }\nconst job = new Job();\npack(() => [job]);`),
    far: [
      '',
      `import { codec } from 'enclose-ts';\nimport { Job } from './near';\ncodec(Job, () => 1, () => new Job());`,
    ],
    redoesAll: true,
  },
  'a global gets a type': {
    near: shipping(`const held = (globalThis as typeof globalThis).held;\npack(() => held);`),
    far: ['', `declare global { var held: Promise<number>; }`],
    redoesAll: true,
  },
  'untyped code is handed a pool': {
    near: '',
    more: {
      'untyped.js': `export function go(pool) { return pool.run(() => 1); }`,
      'pool.ts': `import { createPool } from 'enclose-ts/threads';\nexport const pool = createPool();`,
    },
    far: [
      `import { go } from './untyped';`,
      `import { go } from './untyped';\nimport { pool } from './pool';\ngo(pool);`,
    ],
  },
};
