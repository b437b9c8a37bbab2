// Set-up on the other side of `pack` and `toSource`, where no pool chooses a thread that fits.
const { buildPrograms } = require('../programs');

/** `onOneThread(code, data)` runs the body of an async function on a new thread, and gives its result. */
const HEAD = `import { once } from 'node:events'; import { Worker } from 'node:worker_threads';
  import Decimal from 'decimal.js'; import Handlebars from 'handlebars';
  import { pack, toSource, unpack } from 'enclose-ts';
  async function onOneThread(code: string, workerData: unknown) {
    const script = \`const { parentPort, workerData: data } = require('node:worker_threads');
      const { unpack } = require('enclose-ts'), failure = (error) => [error.code, error.message];
      (async () => { \${code} })().then((result) => parentPort.postMessage(result));\`;
    return (await once(new Worker(script, { eval: true, workerData }), 'message'))[0];
  }
  const third = () => new Decimal(1).div(3).toString();
  const greet = () => Handlebars.compile('{{greeting}}')({ greeting: 'plain' });`;

const PROGRAMS = {
  'in-turns': `${HEAD} export function main() {
    const payloads = [3, 5].map((precision) => { Decimal.set({ precision }); return pack(third); });
    return onOneThread('const a = await unpack(data[0]), b = await unpack(data[1]); return [a(), b(), a()];', payloads);
  }`,
  'cannot-undo': `${HEAD} export function main() {
    const before = pack(greet);
    Handlebars.registerHelper('greeting', () => 'helped');
    return onOneThread('return [(await unpack(data[1]))(), await unpack(data[0]).catch(failure)];', [before, pack(greet)]);
  }`,
  'at-home': `${HEAD} export async function main() {
    Decimal.set({ precision: 3 });
    const payload = pack(third), first = (await unpack<typeof third>(payload))();
    Decimal.set({ precision: 5 });
    return [first, await unpack(payload).catch((error) => error.code), third()];
  }`,
  'as-source': `${HEAD} export function main() {
    const sources = [3, 5].map((precision) => { Decimal.set({ precision }); return toSource(third); });
    return onOneThread('const all = []; for (const text of data) all.push(await eval(text)()); return all;', sources);
  }`,
};

const ON_THE_POOL = `import { createPool } from 'enclose-ts/threads';
  async function onPool<R>(use: (pool: ReturnType<typeof createPool>) => Promise<R>) {
    const pool = createPool({ threads: 1 });
    try { return await use(pool); } finally { await pool.close(); }
  }
  type Pool = ReturnType<typeof createPool>;`;

const SERVICES = {
  nest: `import 'reflect-metadata'; import { Inject, Injectable, Module } from '@nestjs/common';
    import { NestFactory } from '@nestjs/core'; import { Exclude, instanceToPlain } from 'class-transformer';
    import { Socket } from 'node:net'; ${ON_THE_POOL}
    class User { @Exclude() password = 'secret'; constructor(public name: string) {} }
    @Injectable() class Names { constructor(@Inject('prefix') private prefix: string) {} of(n: number) { return this.prefix + n; } }
    @Injectable() class Users {
      socket = new Socket();
      constructor(private names: Names) {}
      show(n: number) { return instanceToPlain(new User(this.names.of(n))); }
      showAll(pool: Pool) { return pool.map([1, 2], (n) => this.show(n)); }
    }
    @Module({ providers: [Users, Names, { provide: 'prefix', useValue: 'user ' }] }) class App {}
    export async function main() {
      const users = (await NestFactory.createApplicationContext(App, { logger: false })).get(Users);
      return [await onPool((pool) => users.showAll(pool)), [1, 2].map((n) => users.show(n))];
    }`,
  tsyringe: `import 'reflect-metadata'; import { container, inject, injectable, singleton } from 'tsyringe'; ${ON_THE_POOL}
    @singleton() class Rates { constructor(@inject('factor') readonly factor: number) {} }
    @injectable() class Prices {
      constructor(private rates: Rates) {}
      gross(n: number) { return n * this.rates.factor; }
      grossAll(pool: Pool) { return pool.map([1, 2], (n) => this.gross(n)); }
    }
    container.register('factor', { useValue: 3 });
    export async function main() {
      const prices = container.resolve(Prices);
      return [await onPool((pool) => prices.grossAll(pool)), [1, 2].map((n) => prices.gross(n))];
    }`,
};

describe('a bare unpack', () => {
  let built;
  beforeAll(() => (built = buildPrograms(PROGRAMS)));
  afterAll(() => built.remove());

  const resultOf = (name) => {
    const { value, error } = built.shipped(name);
    expect(error).toBeUndefined();
    return value;
  };

  test('gives each function its own settings, whenever it is called', () => {
    expect(resultOf('in-turns')).toEqual(['0.333', '0.33333', '0.333']);
  });

  test('refuses a payload that lacks set-up which this thread cannot undo', () => {
    const reason = expect.stringMatching(/Handlebars\.registerHelper \(cannot-undo\/main\.ts:\d+:\d+\)[^]*new thread/);
    expect(resultOf('cannot-undo')).toEqual(['helped', ['setup-conflict', reason]]);
  });

  test("never changes the sender's own settings", () => {
    expect(resultOf('at-home')).toEqual(['0.333', 'setup-conflict', '0.33333']);
  });

  test('is not needed by source, which applies the set-up itself', () => {
    expect(resultOf('as-source')).toEqual(['0.333', '0.33333']);
  });
});

describe("a container's service runs a method on the pool", () => {
  let built;
  beforeAll(() => {
    const compilerOptions = { experimentalDecorators: true, emitDecoratorMetadata: true };
    built = buildPrograms(SERVICES, { host: 'typescript', compilerOptions });
  });
  afterAll(() => built.remove());

  test.each([
    ['nest', [{ name: 'user 1' }, { name: 'user 2' }]],
    ['tsyringe', [3, 6]],
  ])('%s', (name, expected) => {
    const { value, error, stderr } = built.shipped(name);
    expect({ value, error }).toEqual({ value: [expected, expected] });
    expect(stderr + built.warnings).not.toContain('warning');
  });
});
