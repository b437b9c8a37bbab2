const { execFileSync } = require('node:child_process');
const path = require('node:path');
const { pack, unpack } = require('enclose-ts');
const marks = require('enclose-ts/marks');
const { closure, definition, refusalOf, ROUTES, uses, WHOLE } = require('./support');

const node = (...args) =>
  execFileSync(process.execPath, args, { cwd: path.join(__dirname, '../..'), encoding: 'utf8' });
const method = (key, code, fields) => JSON.parse(definition({ key, form: 'method', code, ...fields }));
const members = (...list) => JSON.stringify({ v: 1, id: 'Job', at: 'src/job.ts:1:1', label: 'Job', members: list });

test('a mark cannot be seen', () => {
  const fn = closure('() => 1');
  expect(Reflect.ownKeys(fn)).toEqual(['length', 'name']);
  expect(Object.isExtensible(fn)).toBe(true);
});

test('the first mark stands', async () => {
  const fn = marks.fn(closure('() => 1'), definition({ code: '() => 2' }));
  expect((await unpack(pack(fn)))()).toBe(1);
});

test('marking neither parses the definition nor reads the captures', () => {
  const scope = jest.fn();
  marks.fn(() => {}, 'not JSON', scope);
  expect(scope).not.toHaveBeenCalled();
});

test('another copy of the package reads the marks', async () => {
  let other;
  jest.isolateModules(() => (other = require('enclose-ts')));
  expect(other.pack).not.toBe(pack);
  expect((await unpack(other.pack(closure('() => a', { a: 5 }))))()).toBe(5);
});

test('ES modules see every export by name', () => {
  for (const entry of ['enclose-ts', 'enclose-ts/marks']) {
    const names = node('--input-type=module', '-e', `console.log(Object.keys(await import('${entry}')).join())`);
    expect(names.trim().split(',')).toEqual(expect.arrayContaining(Object.keys(require(entry))));
  }
});

test('loading the runtime and the marks loads neither the packer nor any package', () => {
  const loaded = node('-p', "require('enclose-ts'), require('enclose-ts/marks'), Object.keys(require.cache).join()");
  expect(loaded).toContain('marks.js');
  expect(loaded).not.toMatch(/graph|bytes|node_modules/);
});

test('a method that a spread replaced is not taken for the written one', () => {
  const object = { run() {}, ...marks.foreign({ run() {} }) };
  marks.object(object, members(method('run', '_() { return 1; }')));
  expect(refusalOf(() => pack(object.run)).code).toBe('not-compiled');
});

test.each([
  ['standard', (original) => [original, { kind: 'method' }]],
  ['legacy', (original) => [{}, 'run', { value: original }]],
])("a %s decorator's replacement is not taken for the written method", async (_, argumentsFor) => {
  class Job {
    run() {}
  }
  const original = Job.prototype.run;
  Job.prototype.run = marks.decorator(() => () => 'replaced', 'Job', 0)(...argumentsFor(original));
  marks.type(Job, members(method('run', '_() { return 1; }', { decorated: true })));
  expect(refusalOf(() => pack(Job.prototype.run)).code).toBe('not-compiled');
  expect((await unpack(pack(original)))()).toBe(1);
});

test('bindable leaves a `bind` of its own alone', () => {
  const server = { bind: () => 'bound' };
  expect(marks.bindable(server)).toBe(server);
  expect(marks.bindable(Object.assign(() => {}, server)).bind()).toBe('bound');
});

describe.each(Object.entries(ROUTES))('an enclosed field, as %s', (_, send) => {
  function enclosing(job, code, usage = WHOLE) {
    const start = code.indexOf('this.step');
    const fields = [{ key: 'step', name: 'step', spans: [[start, start + 9, ...(usage.call ? [true] : [])]] }];
    const text = definition({ code, fields, this: uses({ step: usage }) });
    return marks.closure(
      () => {},
      text,
      () => ({ this: job }),
      () => [job.step],
    );
  }

  test('has the value that it had at the call', async () => {
    const job = { step: 1 };
    const fn = enclosing(job, '() => this.step');
    job.step = new WeakMap();
    expect((await send(fn))()).toBe(1);
  });

  test('is still called on the object', async () => {
    const job = { base: 4, step: closure('function () { return this.base; }', {}, { this: uses({ base: WHOLE }) }) };
    const fn = enclosing(job, '() => this.step()', { call: true });
    job.step = undefined;
    expect((await send(fn))()).toBe(4);
  });

  test('is not copied if it is a getter', async () => {
    let reads = 0;
    const get = marks.fn(() => reads++, definition({ form: 'get', code: 'get _() { return 9; }' }));
    const fn = enclosing(Object.defineProperty({}, 'step', { get }), '() => this.step');
    expect((await send(fn))()).toBe(9);
    expect(reads).toBe(0);
  });
});
