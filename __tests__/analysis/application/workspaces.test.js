const { comparing, createMonorepo } = require('./monorepo');

let repo;
afterEach(() => repo.remove());

const lines = (text) => text.split('\n');

const PRICING = {
  'src/index.ts': `export * from './tax.js'; export { tag } from '@shop/core';`,
  'src/tax.ts': `import { round } from '@shop/core'; import unit from 'unit';
    let fee = 0; export const setFee = (next: number) => { fee = next; };
    export class Tax { #rate: number; constructor(rate: number) { this.#rate = rate; } on(net: number) { return round(net * (1 + this.#rate)) + fee; } }
    export const labeller = (rate: number) => () => rate * 100 + unit();
    export const units = [unit];`,
  'src/extra/limits.ts': `export let limit = 1; export const raise = () => ++limit;`,
};
const EXPORTS = { '.': './dist/index.js', './*': { types: './dist/extra/*.d.ts', default: './dist/extra/*.js' } };

describe('packages that are each built with the plugin', () => {
  test.each([
    ['npm', 'commonjs'],
    ['pnpm', 'module'],
  ])('are project code, with %s and %s', (manager, type) => {
    repo = createMonorepo(manager, {
      'packages/core': {
        package: { type },
        files: {
          'src/index.ts': `export const round = (n: number) => Math.round(n * 10) / 10; export const tag = Symbol('tag');`,
        },
      },
      'packages/pricing': {
        package: { type, exports: EXPORTS },
        uses: ['packages/core'],
        installed: { unit: `module.exports = () => '%';` },
        files: PRICING,
      },
      'packages/unused': { files: { 'src/index.ts': 'export const unused = () => 1;' } },
      'apps/api': {
        package: { type },
        uses: ['packages/pricing', 'packages/unused'],
        installed: { unit: `module.exports = () => 'another version';` },
        files: {
          'src/index.ts': comparing(
            `import { Tax, labeller, setFee, tag, units } from '@shop/pricing'; import { limit, raise } from '@shop/pricing/limits';
            import unit from 'unit';
            class Luxury extends Tax { on(net: number) { return super.on(net) * 2; } }
            const [tax, luxury, label, row, raised] = [new Tax(0.25), new Luxury(0.5), labeller(0.25), { [tag]: 1 }, raise()];
            setFee(1);`,
            [
              '() => [tax.on(10), luxury.on(10), luxury instanceof Tax]',
              '() => [label(), unit(), units[0]()]',
              '() => [row[tag], limit, raised]',
              `async () => new (await import('@shop/pricing')).Tax(1).on(1)`,
            ],
          ),
        },
      },
    });
    for (const folder of ['packages/core', 'packages/unused', 'packages/pricing', 'apps/api']) repo.babel(folder);
    const expected = ['[13.5,32,true]', '["25%","another version","%"]', '[1,2,2]', '3'];
    expect(lines(repo.nodeIn('apps/api', 'dist/index.js'))).toEqual(expected);
    expect(lines(repo.nodeIn('.', 'apps/api/dist/index.js'))).toEqual(expected);
    expect(repo.read('packages/unused/dist/index.js')).not.toContain('enclose');
    expect(JSON.parse(repo.read('packages/pricing/enclose.manifest.json')).closures).toEqual([]);
  });

  test('one may wrap a pool, hold only data, or be JavaScript', () => {
    repo = createMonorepo('pnpm', {
      'packages/pool': {
        files: {
          'src/index.ts': `import { createPool } from 'enclose-ts/threads'; export const pool = createPool({ threads: 1 });`,
        },
      },
      'packages/jobs': {
        uses: ['packages/pool'],
        files: {
          'src/index.ts': `import { pool } from '@shop/pool'; export const offload = (fn: () => unknown) => pool.run(fn);`,
        },
      },
      'packages/config': {
        tsconfig: null,
        files: { 'src/index.js': `export const config = { level: 1 }; export const load = () => (config.level = 7);` },
      },
      'apps/api': {
        uses: ['packages/jobs', 'packages/config'],
        files: {
          'src/index.ts': `import { offload } from '@shop/jobs'; import { config, load } from '@shop/config';
            const loaded = load(); offload(() => [config.level, loaded]).then(console.log);`,
        },
      },
    });
    for (const folder of ['packages/pool', 'packages/jobs']) repo.babel(folder, 'none');
    for (const folder of ['packages/config', 'apps/api']) repo.babel(folder);
    expect(repo.nodeIn('apps/api', 'dist/index.js')).toBe('[ 7, 7 ]');
  });

  test("an operator that only the application's options describe is known to their builds", () => {
    repo = createMonorepo('npm', {
      'packages/lib': { files: { 'src/index.ts': 'export const adder = (by: number) => (n: number) => n + by;' } },
      'apps/api': {
        uses: ['packages/lib'],
        files: {
          'enclose.config.json': { operators: [{ module: './src/send.ts', name: 'send', closures: [0] }] },
          'src/send.ts': `export const send = (fn: () => unknown) => eval(require('enclose' + '-ts').toSource(fn))();`,
          'src/index.ts': `import { adder } from '@shop/lib'; import { send } from './send'; const add = adder(2); console.log(send(() => add(1)));`,
        },
      },
    });
    for (const folder of ['packages/lib', 'apps/api']) repo.babel(folder);
    expect(repo.nodeIn('apps/api', 'dist/index.js')).toBe('3');
  });
});

const RATES = `let rate = 1; export const setRate = (next: number) => { rate = next; };
  export const scale = (n: number) => n * rate; export const half = (n: number) => n / 2;`;

const kindsIn = (file) => JSON.parse(repo.read(file)).closures.flatMap((it) => it.captures.map(({ kind }) => kind));

describe('a package that is built without the plugin', () => {
  test.each([
    ['declarations', { types: 'dist/index.d.ts' }],
    ['its sources as types', { exports: { types: './src/index.ts', default: './dist/index.js' } }],
  ])('is imported by the worker, with its set-up, when it has %s', (_, entry) => {
    repo = createMonorepo('pnpm', {
      'packages/lib': {
        package: entry,
        files: {
          'src/index.ts': `${RATES} export class Point { constructor(public x: number) {} twice() { return this.x * 2; } }`,
        },
      },
      'apps/api': {
        uses: ['packages/lib'],
        files: {
          'src/index.ts': comparing(
            `import { Point, scale, setRate } from '@shop/lib'; setRate(5); const point = new Point(2);`,
            ['() => [scale(2), point.twice(), point instanceof Point]'],
          ),
        },
      },
    });
    repo.tsc('packages/lib');
    repo.babel('apps/api');
    expect(repo.nodeIn('.', 'apps/api/dist/index.js')).toBe('[10,4,true]');
  });
});

test('a package that the `packages` option names is imported by the worker, which so has its own connection', () => {
  repo = createMonorepo('npm', {
    'packages/db': {
      files: {
        'src/index.ts': `import { Socket } from 'node:net'; import 'enclose-ts'; const link = new Socket(); export const isOpen = () => !link.destroyed;`,
      },
    },
    'apps/api': {
      uses: ['packages/db'],
      files: {
        'enclose.config.json': { packages: { '@shop/db': {} } },
        'src/index.ts': comparing(`import { isOpen } from '@shop/db';`, ['() => isOpen()']),
      },
    },
  });
  for (const folder of ['packages/db', 'apps/api']) repo.babel(folder);
  expect(repo.nodeIn('apps/api', 'dist/index.js')).toBe('true');
  expect(kindsIn('apps/api/enclose.manifest.json')).toEqual(['import']);
});

test('a package that was built before the closure was written is imported, unless the sender changes its state', () => {
  const main = (head, closure) =>
    comparing(`import { half, scale, setRate, third } from '@shop/lib'; ${head}`, [closure]);
  repo = createMonorepo('npm', {
    'packages/lib': { files: { 'src/index.ts': `${RATES} export const third = (n: number) => n / 3;` } },
    'apps/api': { uses: ['packages/lib'], files: { 'src/index.ts': main('', '() => third(3)') } },
  });
  const rebuilt = (text) => {
    repo.write('apps/api/src/index.ts', text);
    repo.babel('apps/api');
    return repo.nodeIn('apps/api', 'dist/index.js');
  };
  repo.babel('packages/lib');
  expect(rebuilt(main('setRate(5);', '() => half(4)'))).toBe('2');
  expect(rebuilt(main('setRate(5);', '() => scale(2)'))).toMatch(/^not-compiled: `scale`/);
  repo.babel('packages/lib');
  expect(repo.nodeIn('apps/api', 'dist/index.js')).toBe('10');
});

describe('a package that is consumed from source', () => {
  test('is project code', () => {
    repo = createMonorepo('pnpm', {
      'packages/lib': {
        package: { main: 'src/index.ts' },
        installed: { unit: `module.exports = () => '%';` },
        files: {
          'src/index.ts': `import unit from 'unit'; ${RATES} export const show = (n: number) => scale(n) + unit();`,
        },
      },
      'apps/api': {
        uses: ['packages/lib'],
        files: {
          'src/index.ts': comparing(`import { setRate, show } from '@shop/lib'; setRate(5);`, ['() => show(2)']),
        },
      },
    });
    expect(repo.nodeIn('apps/api', '--import', 'enclose-ts/register', 'src/index.ts')).toBe('"10%"');
  });

  test('and never compiled is refused once the sender has changed its state', () => {
    repo = createMonorepo('npm', {
      'packages/lib': {
        package: { main: 'index.js' },
        tsconfig: null,
        files: {
          'index.js': `let rate = 1; const set = (next) => { rate = next; };
            exports.configure = (options) => set(options.rate); exports.scale = (n) => n * rate;`,
        },
      },
      'apps/api': {
        uses: ['packages/lib'],
        files: {
          'src/index.ts': comparing(`import { configure, scale } from '@shop/lib'; configure({ rate: 5 });`, [
            '() => scale(2)',
          ]),
        },
      },
    });
    repo.babel('apps/api');
    expect(repo.nodeIn('apps/api', 'dist/index.js')).toMatch(/^not-compiled: `scale`/);
  });
});
