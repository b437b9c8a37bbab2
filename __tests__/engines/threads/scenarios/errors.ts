import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { Socket } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { failureOf, opaque, scenario } from './scenario';

class QuotaError extends RangeError {
  override name = 'QuotaError';
  #limit = 7;
  constructor(readonly detail: unknown) {
    super('over quota');
  }
  get limit(): number {
    return this.#limit;
  }
}

function raise(value: unknown): never {
  throw value;
}

function positionOf(text: string): string {
  const lines = readFileSync('errors.ts', 'utf8').split('\n');
  return `errors.ts:${lines.findIndex((line) => line.includes(text)) + 1}:`;
}

scenario('an error keeps its class, message, fields and cause', async (pool) => {
  const error = await failureOf(
    pool.run(() => {
      const cause = new SyntaxError('inner', { cause: 42 });
      throw Object.assign(new TypeError('outer', { cause }), { bytes: Buffer.from('x') });
    }),
  );
  assert.ok(error instanceof TypeError && error.cause instanceof SyntaxError);
  assert.deepEqual([error.message, error.cause.message, error.cause.cause], ['outer', 'inner', 42]);
  assert.deepEqual({ ...error }, { bytes: Buffer.from('x') });
});

scenario('the stack has the position of the closure', async (pool) => {
  const thrown = await failureOf(pool.map([1], (first) => raise(new Error(`${first}`))));
  assert.ok(thrown.stack!.includes(positionOf('(first) =>')), thrown.stack);
  const rejected = await failureOf(pool.run(() => sleep(1, 'second').then(JSON.parse)));
  assert.ok(rejected.stack!.includes(positionOf("sleep(1, 'second')")), rejected.stack);
});

scenario('an error of the project keeps its name, base class and members', async (pool) => {
  const error = await failureOf(pool.run(() => raise(new QuotaError({ used: 9 }))));
  assert.ok(error instanceof RangeError);
  assert.deepEqual(
    [error.name, error.constructor.name, error.message, error.detail, error.limit],
    ['QuotaError', 'QuotaError', 'over quota', { used: 9 }, 7],
  );
});

scenario('errors of Node keep their name and code', async (pool) => {
  await assert.rejects(
    pool.run(() => readFileSync('missing')),
    { code: 'ENOENT', syscall: 'open' },
  );
  await assert.rejects(
    pool.run(() => Buffer.alloc(-1)),
    { name: 'RangeError', code: /^ERR_/ },
  );
  await assert.rejects(
    pool.run(() => assert.equal(1, 2)),
    { name: 'AssertionError', actual: 1, expected: 2 },
  );
  const error = await failureOf(pool.run(() => atob('*')));
  assert.ok(error instanceof DOMException && error.name === 'InvalidCharacterError');
});

scenario('a field that cannot travel does not hide the error', async (pool) => {
  const error = await failureOf(
    pool.run(() => {
      const inner = new QuotaError(opaque(new Socket()));
      const outer = new AggregateError([inner, 'text'], 'both');
      inner.cause = outer;
      throw outer;
    }),
  );
  assert.ok(error instanceof AggregateError);
  const [inner, text] = error.errors;
  assert.ok(inner instanceof RangeError && inner.cause === error);
  assert.deepEqual([inner.name, inner.constructor.name, text], ['QuotaError', 'QuotaError', 'text']);
  assert.match(error.errors[0].detail, /Socket/);
});

scenario('what is thrown need not be an error', async (pool) => {
  for (const value of [undefined, null, 0, 'text', { code: 7 }]) {
    assert.deepEqual(await failureOf(pool.run((thrown: unknown) => raise(thrown), value)), value);
  }
  await assert.rejects(
    pool.run(() => raise(opaque(new Socket()))),
    { code: 'unserializable-capture' },
  );
});

scenario('an error that is returned is a result', async (pool) => {
  assert.ok((await pool.run(() => new TypeError('kept'))) instanceof TypeError);
});

scenario('a worker that dies rejects its task, and the pool carries on', async (pool) => {
  const deaths = [
    pool.run(() => process.exit(3)),
    pool.map([1, 2, 3], () => process.exit(0)),
    pool.run(() => (setTimeout(() => raise(new Error('stray'))), sleep(60_000))),
    pool.run(() => (Promise.reject(new Error('dropped')), sleep(60_000))),
    pool.run(() => (setTimeout(() => raise(null)), sleep(60_000))),
  ].map(failureOf);
  const queued = pool.map([1, 2, 3], (n) => n + 1);
  const errors = await Promise.all(deaths);
  assert.deepEqual(
    errors.map(({ code }) => code),
    Array(5).fill('worker-died'),
  );
  assert.match(errors.map(({ message }) => message).join(), /code: 3.*code: 0.*stray.*dropped.*null/);
  assert.ok(errors[0].stack!.includes(positionOf('process.exit(3)')), errors[0].stack);
  assert.deepEqual(await queued, [2, 3, 4]);
});

scenario('a promise that can never settle rejects, and one that is only slow does not', async (pool) => {
  const stuck = assert.rejects(
    pool.run(() => new Promise(() => {})),
    { code: 'never-settles' },
  );
  const slow = pool.run(async () => (await once(AbortSignal.timeout(100), 'abort'), sleep(2500, 'late')));
  assert.deepEqual(await Promise.all([stuck, slow]), [undefined, 'late']);
});
