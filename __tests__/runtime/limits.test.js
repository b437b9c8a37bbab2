const { execFileSync } = require('node:child_process');
const { inspect, pack, unpack } = require('enclose-ts');
const { cachedCodeCount, MAX_CACHED_CODES } = require('../../dist/src/runtime/rebuild/compile');
const { CALL, closure, refusalOf, ROUTES, uses, WHOLE } = require('./support');

/** Runs a function in a process with a small heap, and returns its result. */
function underMemoryCap(megabytes, run) {
  const script = `Promise.resolve((${run})(require('enclose-ts'), require('./support'))).then((r) => console.log(JSON.stringify(r)))`;
  const flags = [`--max-old-space-size=${megabytes}`, '--expose-gc', '-e', script];
  return JSON.parse(execFileSync(process.execPath, flags, { cwd: __dirname, encoding: 'utf8' }));
}

function linkedList(length, prototype = Object.prototype) {
  let list = null;
  for (let value = 0; value < length; value++) list = Object.assign(Object.create(prototype), { value, next: list });
  return list;
}

test.each(['bytes', 'source'])('a linked list of 100,000 nodes travels as %s', async (route) => {
  let length = 0;
  for (let link = await ROUTES[route](linkedList(100_000)); link; link = link.next) length++;
  expect(length).toBe(100_000);
});

test('narrowing follows a recursive method along a long list', async () => {
  const usage = uses({ value: WHOLE, next: uses({ at: CALL }) });
  const at = closure('function (n) { return n ? this.next.at(n - 1) : this.value; }', {}, { this: usage });
  const fn = closure('() => list.at(2)', { list: linkedList(30_000, { at }) }, { list: uses({ at: CALL }) });
  expect((await unpack(pack(fn)))()).toBe(29_997);
});

test('an unused field adds no bytes, and is never looked into', () => {
  const sizeWith = (table) =>
    pack(closure('() => job.step', { job: { step: 2, table } }, { job: uses({ step: WHOLE }) })).length;
  expect(sizeWith(new Proxy(Array(100_000).fill('row'), {}))).toBe(sizeWith(0));
});

test('the length of an array travels without its elements', async () => {
  const payload = pack(
    closure('() => rows.length', { rows: Array(100_000).fill('row') }, { rows: uses({ length: WHOLE }) }),
  );
  expect(payload.length).toBeLessThan(300);
  expect((await unpack(payload))()).toBe(100_000);
});

describe('sizes', () => {
  const app = { name: 'x'.repeat(3000), rows: Array.from({ length: 1000 }, (_, id) => ({ id, tag: 'a'.repeat(20) })) };
  const helper = closure('() => pixels', { pixels: new Uint8Array(10_000) });
  const usages = { app: uses({ name: WHOLE, rows: WHOLE }), helper: CALL };
  const fn = closure('() => [app.name, app.rows, helper(), k]', { k: 1, app, helper }, usages);

  test('inspect lists the captures, largest first', () => {
    const { bytes, captures } = inspect(fn);
    expect(bytes).toBe(pack(fn).length);
    expect(captures.map(({ path }) => path)).toEqual(['app.rows', 'pixels', 'app.name', 'helper', 'k']);
    expect(captures.reduce((sum, capture) => sum + capture.bytes, 0) / bytes).toBeCloseTo(1, 1);
  });

  test('inspect lists the members of data', () => {
    expect(inspect(app).captures.map(({ path }) => path)).toEqual(['rows', 'name']);
  });

  test('maxBytes is exact, and the error lists the largest captures', () => {
    const { length } = pack(fn);
    expect(pack(fn, { maxBytes: length })).toHaveLength(length);
    for (const maxBytes of [length - 1, 10]) {
      const error = refusalOf(() => pack(fn, { maxBytes }));
      expect(error).toMatchObject({ code: 'payload-too-large', path: 'app.rows' });
      expect(error.message).toMatch(/app\.rows: [\d,]+ bytes\n {2}pixels: .*Fix: /s);
    }
  });
});

test('what is far too large is refused without being copied', () => {
  const refusals = underMemoryCap(100, ({ pack }) => {
    const text = 'x'.repeat(2 ** 20);
    const cases = [
      [{ texts: Array(4000).fill(text) }],
      [{ pixels: new ArrayBuffer(2 ** 30) }],
      [{ rows: Array(5e6).fill(1) }, { maxBytes: 1000 }],
    ];
    return cases.map(([value, options]) => {
      try {
        return pack(value, options).length;
      } catch ({ code, path }) {
        return `${code} ${path} ${process.resourceUsage().maxRSS < 300_000}`;
      }
    });
  });
  expect(refusals).toEqual(['texts', 'pixels', 'rows'].map((path) => `payload-too-large ${path} true`));
});

test.each([100, 400])(
  'more objects than a heap of %d MB has room for are refused, and half as many travel',
  (megabytes) => {
    const { message, path, sent } = underMemoryCap(megabytes, ({ pack }) => {
      const room = require('node:v8').getHeapStatistics().heap_size_limit / 640;
      const rowsOf = (length) => Array.from({ length }, (_, id) => ({ id, tag: Symbol.iterator }));
      const sent = pack({ rows: rowsOf(room / 2) }).length;
      try {
        return pack({ few: rowsOf(1000), rows: rowsOf(room * 1.5) }).length;
      } catch ({ message, path }) {
        return { message, path, sent };
      }
    });
    expect(path).toBe('rows');
    expect(message).toMatch(
      /objects that this heap has room for.*rows: about [\d,]+ objects\n {2}few: .*max-old-space-size/s,
    );
    expect(sent).toBeGreaterThan(0);
  },
);

test('the code cache is bounded, and evicted code still runs', async () => {
  const numbered = (number) => pack(closure(`() => ${number}`));
  for (let number = 0; number < MAX_CACHED_CODES + 10; number++) await unpack(numbered(number));
  expect(cachedCodeCount()).toBe(MAX_CACHED_CODES);
  expect((await unpack(numbered(0)))()).toBe(0);
});

// ENCLOSE_RUNS=100000 gives the long run.
test("a worker's memory is flat over many different closures", () => {
  const [early, late] = underMemoryCap(100, async ({ pack, unpack }, { closure }) => {
    const text = Buffer.from(pack(closure('() => 10000000')));
    const { checksum } = require('../../dist/src/runtime/format/checksum');
    const at = text.indexOf('10000000');
    let number = 10_000_000;
    const heapAfter = async (count) => {
      for (const last = number + count; number < last; number++) {
        text.write(String(number), at);
        text.writeUInt32LE(checksum(text, 7), 3);
        if ((await unpack(text))() !== number) throw new Error('wrong result');
      }
      for (let pass = 0; pass < 8; pass++) global.gc();
      return process.memoryUsage().heapUsed;
    };
    return [await heapAfter(5000), await heapAfter(Math.max(Number(process.env.ENCLOSE_RUNS ?? 0), 15_000))];
  });
  // V8's own tables grow by about 2 MB before they level off. A closure that was kept would cost over 1 kB.
  expect(late - early).toBeLessThan(4_000_000);
});
