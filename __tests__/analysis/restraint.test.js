// What the analysis must leave alone.
const fs = require('node:fs');
const path = require('node:path');
const { scratch, shippedOutput } = require('./support');

test('only code that travels is marked', () => {
  const project = scratch({
    'src/twin.ts': `export class Twin { k = 1; scale(n: number) { return n * this.k; } }`,
    'src/parse.ts': `export const parse = (line: string) => ({ size: line.length });`,
    'src/identity.ts': `export const identity = <T>(value: T) => value;`,
    'src/other.ts': `
      import { identity } from './identity';
      const registry: any = { first: identity };
      registry.second = () => 2;
      export const local = [1].map((n) => n + 1);`,
    'src/main.ts': `
      import { identity } from './identity';
      import { parse } from './parse';
      import { print, remote } from './remote';
      const rows = ['ab', 'c'].filter((line) => line).map((line) => parse(line));
      class Job {
        k = 2;
        scale(n: number) { return n * this.k; }
        unused() { return 'stays'; }
        run() { return remote(() => rows.map(identity).map((row) => this.scale(row.size))); }
      }
      new Job().run().then(print);`,
  });
  expect(shippedOutput(project)).toEqual([4, 2]);
  const [marked, plain] = [project.build(), project.build({ plugins: [] })];
  expect(Object.keys(marked).filter((file) => marked[file] !== plain[file])).toEqual([
    'src/identity.ts',
    'src/main.ts',
  ]);
  expect(marked['src/main.ts'].match(/"label":"[^"]+"/g)).toEqual([
    '"label":"Job"',
    '"label":"Job.scale"',
    '"label":"Job.run"',
  ]);
});

test('pack never looks at an unused field, so its size costs no bytes and no time', () => {
  const project = scratch({
    'src/main.ts': `
      import { pack } from 'enclose-ts';
      let looks = 0;
      const watched = (table: object) => new Proxy(table, new Proxy({}, { get: () => void looks++ }));
      class Job {
        k = 2;
        constructor(private table: object) {}
        scale(n: number) { return n * this.k; }
        size() { return pack((n: number) => this.scale(n)).length; }
      }
      const big = Array.from({ length: 100_000 }, (_, index) => ({ index }));
      console.log(JSON.stringify([[], big, watched(big)].map((table) => new Job(table).size()).concat(looks)));`,
  });
  project.build();
  const [empty, ...rest] = JSON.parse(project.run('src/main.ts'));
  expect(rest).toEqual([empty, empty, 0]);
});

test('tracing through a large untyped library ends, and still finds what is near', () => {
  const lodash = path.dirname(require.resolve('lodash'));
  const needed = new Set(['groupBy.js', 'cloneDeep.js', 'memoize.js']);
  const files = {};
  for (const name of needed) {
    files[`src/lodash/${name}`] = fs.readFileSync(path.join(lodash, name), 'utf8');
    for (const [, other] of files[`src/lodash/${name}`].matchAll(/require\('\.\/(\w+)'\)/g)) needed.add(`${other}.js`);
  }
  const project = scratch({
    ...files,
    'enclose.config.json': { rules: { 'worker-local-write': 'off' } },
    'src/main.ts': `
      import cloneDeep from './lodash/cloneDeep';
      import groupBy from './lodash/groupBy';
      import memoize from './lodash/memoize';
      import { print, remote } from './remote';
      const curried = (a: number) => (f: (n: number) => number) => (n: number) => f(n) + a;
      const step = curried(1)(memoize((n: number) => n * 2));
      remote(() => [groupBy(cloneDeep(['a', 'bb', 'c']), 'length'), step(3)]).then(print);`,
  });
  expect(shippedOutput(project)).toEqual([{ 1: ['a', 'c'], 2: ['bb'] }, 7]);
});

test('JavaScript that is too tangled to search is marked whole', () => {
  const aliases = Array.from(
    { length: 1500 },
    (_, index) => `/** @type {any} */ const wrap${index + 1} = wrap${index};`,
  );
  const project = scratch({
    'src/tangle/index.js': `
      const wrap0 = (fn) => (n) => fn(n) * 2;
      ${aliases.join('\n')}
      export const step = wrap1500((n) => n + 1);`,
    'src/main.ts': `import { step } from './tangle'; import { print, remote } from './remote'; remote(() => step(3)).then(print);`,
  });
  expect(shippedOutput(project)).toBe(8);
});
