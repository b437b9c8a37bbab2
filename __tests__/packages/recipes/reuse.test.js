// A worker builds a value once, unless a job could tell.
const { buildRecipes } = require('./support');

/** `job` unpacks and runs in this thread, which so stands for one worker that gets many payloads. */
const program = (body) => `
  import { pack, unpack, type Shippable } from 'enclose-ts';
  import Ajv from 'ajv';
  import { counter } from 'gadgets';
  import MarkdownIt from 'markdown-it';
  import { z } from 'zod';
  const job = async <R>(fn: Shippable<() => R>): Promise<R> => (await unpack<() => R>(pack(fn)))();
  const twice = async <R>(fn: Shippable<() => R>): Promise<R[]> => [await job(fn), await job(fn)];
  const isKept = async (fn: Shippable<() => unknown>) => new Set(await twice(fn)).size === 1;
  export async function main() { ${body} }`;

const CASES = {
  'keeps-a-schema': [
    `const allowed = ['a'];
     const Name = z.object({ name: z.string().refine((name) => allowed.includes(name)) });
     return isKept(() => Name);`,
    true,
  ],
  'forgets-what-a-job-did': [`const next = counter(); return twice(() => next());`, [1, 1]],
  'forgets-what-a-job-configured': [
    `const md = new MarkdownIt();
     await job(() => void md.disable('emphasis'));
     return job(() => md.renderInline('*a*'));`,
    '<em>a</em>',
  ],
  'sees-a-capture-change': [
    `let limit = 1;
     const settings = { floor: 0 };
     const Count = z.number().refine((n) => n <= limit && n > settings.floor);
     const accepts = () => job(() => Count.safeParse(2).success);
     const seen = [await accepts()];
     limit = 5;
     seen.push(await accepts());
     settings.floor = 3;
     return [...seen, await accepts()];`,
    [false, true, false],
  ],
  'forgets-what-a-callback-did': [
    `const seen = new Set<string>();
     const Id = z.string().refine((id) => !seen.has(id) && !!seen.add(id));
     return twice(() => [Id.safeParse('a').success, Id.safeParse('a').success]);`,
    [
      [true, false],
      [true, false],
    ],
  ],
  'shares-a-capture-with-its-job': [
    `const allowed = new Set<string>();
     const allow = (id: string) => allowed.add(id);
     const Id = z.string().refine((id) => allowed.has(id));
     const before = await job(() => Id.safeParse('a').success);
     return [before, ...(await twice(() => (allow('a'), Id.safeParse('a').success)))];`,
    [false, true, true],
  ],
  'has-the-class-of-its-job': [
    `class Money {}
     const Price = z.instanceof(Money);
     return twice(() => Price.safeParse(new Money()).success);`,
    [true, true],
  ],
  'resets-the-last-errors': [
    `const valid = new Ajv().compile({ type: 'string' });
     return [await isKept(() => valid), ...(await twice(() => [valid.errors, valid(1)]))];`,
    [true, [null, false], [null, false]],
  ],
};

describe('payloads on one worker', () => {
  let built;
  beforeAll(() => {
    built = buildRecipes(Object.fromEntries(Object.entries(CASES).map(([name, [body]]) => [name, program(body)])));
  });
  afterAll(() => built.remove());

  test.each(Object.keys(CASES))('%s', (name) => {
    const { value, error } = built.shipped(name);
    expect(built.errors[`${name}/main.ts`] ?? error).toBeUndefined();
    expect(value).toEqual(CASES[name][1]);
  });
});

describe('the packages option', () => {
  const COUNTING = `let built = 0; exports.built = () => built; exports.make = () => (built++, { size: () => 1, grow() {} });`;
  const counting = (name, use) => `
    import { pack, unpack } from 'enclose-ts';
    import { built, make } from '${name}';
    const value = make();
    export async function main() {
      const payload = () => pack(() => ${use});
      payload();
      const before = built();
      for (let i = 0; i < 3; i++) await unpack(payload());
      return built() - before;
    }`;
  const names = ['unknown', 'constant', 'read', 'barred'];
  let built;
  beforeAll(() => {
    const packages = {
      constant: { immutable: ['make'] },
      read: { reads: ['size'] },
      barred: { rebuild: false },
      dialler: { rebuild: true },
    };
    built = buildRecipes(
      {
        ...Object.fromEntries(names.map((name) => [name, counting(name, 'value.size()')])),
        changed: counting('read', 'value.grow()'),
        allowed: `import { client } from 'dialler'; const api = client('db'); export const main = () => remote(() => api.dial());`,
      },
      {
        files: {
          ...Object.fromEntries(names.map((name) => [`../node_modules/${name}/index.js`, COUNTING])),
          'enclose.config.json': { packages },
        },
      },
    );
  });
  afterAll(() => built.remove());

  test.each([
    ['unknown', 3],
    ['constant', 1],
    ['read', 1],
    ['changed', 3],
  ])('three payloads build the value of the program %s %i times', (name, times) => {
    expect(built.shipped(name)).toMatchObject({ value: times });
  });

  test('rebuild says whether calls may be made again', () => {
    expect(built.shipped('barred').error.message).toMatch('the `packages` option says not to');
    expect(built.shipped('allowed')).toMatchObject({ value: 'function' });
  });
});
