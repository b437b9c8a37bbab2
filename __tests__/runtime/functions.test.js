const { codec, pack, perWorker, unpack } = require('enclose-ts');
const marks = require('enclose-ts/marks');
const internal = require('../../dist/src/runtime/internal');
const { closure, definition, refusalOf, ROUTES, WHOLE } = require('./support');

const notYet = () => {
  throw new ReferenceError('not yet');
};

describe.each(Object.entries(ROUTES))('as %s', (_, send) => {
  test.each([
    ['value', 'late', [notYet]],
    ['shared', 'late.value', [notYet]],
  ])('an uninitialised %s capture stays in its dead zone, unless it is sure to be read', async (kind, read, late) => {
    const reading = (certain) => {
      const captures = [{ name: 'late', kind, usage: WHOLE, ...(kind === 'value' && { late: true }), certain }];
      return marks.fn(
        () => {},
        definition({ code: `(reads) => reads && ${read}`, captures }),
        () => ({ late }),
      );
    };
    const copy = await send(reading());
    expect(copy(false)).toBe(false);
    expect(() => copy(true)).toThrow(ReferenceError);
    expect(refusalOf(() => pack(reading(true)))).toMatchObject({ code: 'unserializable-capture', path: 'late' });
  });

  test('sloppy code stays sloppy, unless the toolchain made it strict', async () => {
    const receiverOf = async (isStrict) => {
      const text = definition({ form: 'function', code: 'function () { return this === undefined; }', sloppy: true });
      return (
        await send(
          marks.fn(
            () => {},
            text,
            () => ({ 'use strict': isStrict }),
          ),
        )
      )();
    };
    expect([await receiverOf(false), await receiverOf(true)]).toEqual([false, true]);
  });

  test('captures may have the names of globals', async () => {
    const fn = closure('() => [Object, Error, undefined_]', { Object: 1, Error: 2, undefined_: 3 });
    expect((await send(Object.defineProperty(fn, 'name', { value: 'renamed' })))()).toEqual([1, 2, 3]);
  });

  test('a whole function keeps its properties and a changed prototype', async () => {
    const Type = Object.assign(closure('function (a, b) {}'), { version: [1] });
    Type.prototype.kind = 'changed';
    const [Copy] = await send([Type]);
    expect([Copy.length, Copy.version, new Copy().kind, new Copy().constructor]).toEqual([2, [1], 'changed', Copy]);
  });
});

test("finding shared variables leaves the sender's as they were", () => {
  let count = 5;
  const captures = [{ name: 'count', kind: 'shared', usage: WHOLE }];
  const scope = () => ({ count: [() => count, (value) => (count = value)] });
  pack([1, 2].map(() => marks.fn(() => {}, definition({ code: '() => count.value++', captures }), scope)));
  expect(count).toBe(5);
});

test('a stack names the label and the source position', async () => {
  const fn = await unpack(pack(closure('() => new Error().stack')));
  expect(fn().split('\n')[1].trim()).toBe('at job (src/job.ts:7:17)');
  expect(internal.placeOf(fn)).toEqual({ at: 'src/job.ts:7:11', label: 'job' });
});

test('a per-worker value is built once for all payloads, and only when it is asked for', async () => {
  const state = perWorker(closure('() => ({ calls: 0, cache: new WeakMap() })'));
  state.get().calls = 100;
  const count = closure('() => ++state.get().calls', { state });
  expect([(await unpack(pack(count)))(), (await unpack(pack(count)))(), state.get().calls]).toEqual([1, 2, 100]);

  const failing = perWorker(closure('() => { throw new Error("built"); }'));
  expect((await unpack(pack(failing))).get).toThrow('built');
});

describe('a codec', () => {
  class Base {}
  class Derived extends Base {}
  codec(Base, () => 'wire', closure('(wire) => ({ wire })'));

  test('decodes on the worker', async () => {
    expect(await unpack(pack(new Base()))).toEqual({ wire: 'wire' });
  });

  test('is refused for a subclass that it would decode as something else', () => {
    expect(refusalOf(() => pack({ it: new Derived() })).message).toMatch(/`it`.*Derived.*codec/s);
  });

  test('decodes inner values first, and refuses a cycle', async () => {
    class Box {}
    codec(Box, ({ held }) => [held], closure('([held]) => ({ inside: JSON.stringify(held) })'));
    const box = (held) => Object.assign(new Box(), { held });
    expect(await unpack(pack(box(box(1))))).toEqual({ inside: JSON.stringify({ inside: '1' }) });
    const ring = box();
    ring.held = { ring };
    expect(refusalOf(() => pack([ring]))).toMatchObject({ code: 'unserializable-capture', path: '[0]' });
  });

  test("lets its own error through, which is not the payload's fault", async () => {
    codec(Derived, () => 1, closure('() => { throw new RangeError("mine"); }'));
    await expect(unpack(pack(new Derived()))).rejects.toThrow(RangeError);
  });
});

describe('for the pools', () => {
  const Money = closure('function (cents) { this.cents = cents; }');
  Money.prototype.currency = 'EUR';
  const rates = { eur: 1 };
  const task = internal.packTracked(closure('() => [new Money(rates.eur), Math]', { Money, rates, Math }));

  test.each([
    ['plain data', [{ eur: 1 }], false, false],
    ['a built-in that both hold', [Math, Symbol.for('a')], false, false],
    ['a captured object', [rates], false, true],
    ['an instance of a captured class', [new Money(1)], true, true],
    ['another function', [closure('() => 1')], true, false],
  ])('a batch of %s', (_, items, holdsCode, overlaps) => {
    const batch = internal.packTracked(items);
    expect([batch.holdsCode, batch.overlaps(task), task.overlaps(batch)]).toEqual([holdsCode, overlaps, overlaps]);
  });

  test("a reply refers to the sender's own classes", async () => {
    const { value, classes } = await internal.unpackTracked(task.bytes);
    const reply = internal.pack(value()[0], { classes });
    expect(await internal.unpack(reply, { classes: task.classes })).toStrictEqual(new Money(1));
    await expect(unpack(reply)).rejects.toMatchObject({ code: 'bad-payload' });
  });
});
