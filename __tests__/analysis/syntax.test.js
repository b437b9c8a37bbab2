const { scratch, shippedOutput } = require('./support');

const presets = (...more) => [
  [require.resolve('@babel/preset-env'), { targets: { node: 'current' }, modules: 'commonjs' }],
  require.resolve('@babel/preset-typescript'),
  ...more,
];

test('JSX with the automatic runtime imports it on the worker', () => {
  const project = scratch({
    'tsconfig.json': { compilerOptions: { jsx: 'react-jsx', jsxImportSource: 'view' }, include: ['src'] },
    'node_modules/view/package.json': { name: 'view' },
    'node_modules/view/jsx-runtime.js': `
      exports.jsx = exports.jsxs = (type, props) => (typeof type === 'function' ? type(props) : { type, props });
      exports.Fragment = 'fragment';`,
    'src/main.tsx': `
      import { print, remote } from './remote';
      const mark = '!';
      const Item = ({ text }: { text: string }) => <li>{text + mark}</li>;
      remote(() => <><Item text="a" /> two  words</>).then(print);`,
  });
  const react = [require.resolve('@babel/preset-react'), { runtime: 'automatic', importSource: 'view' }];
  expect(shippedOutput(project, { presets: presets(react) }).props.children).toEqual([
    { type: 'li', props: { children: 'a!' } },
    ' two  words',
  ]);
});

const STANDARD = `
  const times = (by: number) => (method: any) => function (this: unknown, n: number) { return method.call(this, n) * by; };
  const same = (type: any) => type;`;
const LEGACY = `
  const times = (by: number) => (_: object, __: string, descriptor: PropertyDescriptor) => {
    const method = descriptor.value;
    descriptor.value = function (n: number) { return method.call(this, n) * by; };
  };
  const same = (type: any) => type;`;

test.each([
  ['2023-11', STANDARD],
  ['legacy', LEGACY],
])('a method travels with its decorators (%s)', (version, decorators) => {
  const project = scratch({
    'tsconfig.json': { compilerOptions: { experimentalDecorators: version === 'legacy' }, include: ['src'] },
    'src/main.ts': `
      import { print, remote } from './remote';
      ${decorators}
      @same
      class Job {
        k = 1;
        @times(10) @times(3) step(n: number) { return n + this.k; }
        run() { return remote(() => this.step(1)); }
      }
      new Job().run().then(print);`,
  });
  const plugins = [[require.resolve('@babel/plugin-proposal-decorators'), { version }]];
  const lowering = [
    [require.resolve('@babel/preset-env'), { targets: { node: '12' }, modules: 'commonjs' }],
    presets()[1],
  ];
  expect(shippedOutput(project, { plugins, presets: lowering })).toBe(60);
});

test('a member that a computed key replaces never travels in its place', () => {
  const project = scratch({
    'src/main.ts': `
      import { print, remote } from './remote';
      const key: string = 'pick';
      const table = { pick() { return 'first'; }, [key]() { return 'second'; } };
      class Table { [key]() { return 'first'; } pick() { return 'second'; } }
      const instance = new Table();
      remote(() => [table.pick(), instance.pick()]).then(print);`,
  });
  expect(shippedOutput(project)).toEqual(['second', 'second']);
});

test('a field whose key would be computed differently on the worker is rejected', () => {
  const project = scratch({
    'src/main.ts': `
      import { remote } from './remote';
      let key = 'a';
      class Row { [key] = 1; }
      key = 'b';
      remote(() => Object.keys(new Row()));`,
  });
  expect(() => project.build()).toThrow(/unshippable-function[^]*key of one of its fields is computed/);
});

test('an operator that packs later sends the fields as they were at its call, and the rest as they are then', () => {
  const project = scratch({
    'src/main.ts': `
      import { pack, type Shippable, unpack } from 'enclose-ts';
      const stages: (() => unknown)[] = [];
      const defer = (fn: Shippable<() => unknown>) => stages.push(fn);
      let round = 0;
      class Sweep {
        step = 1;
        #label = 'a';
        format = (n: number) => 'first ' + n;
        run() {
          for (; this.step < 3; this.step++) {
            defer(() => [this.#label, this.format(this.step), round]);
            this.#label += 'a';
            this.format = (n) => 'then ' + n;
          }
        }
      }
      new Sweep().run();
      round = 7;
      unpack<typeof stages>(pack(stages)).then((all) => console.log(JSON.stringify(all.map((stage) => stage()))));`,
  });
  expect(project.build()['src/main.ts']).toMatch(
    /const label = this\.#label;\s+const format = this\.format;\s+const step = this\.step;/,
  );
  expect(JSON.parse(project.run('src/main.ts'))).toEqual([
    ['a', 'first 1', 7],
    ['aa', 'then 2', 7],
  ]);
});

test('a sloppy function finds its own properties through arguments.callee', () => {
  const project = scratch({
    'src/limit.js': 'function limit() { return arguments.callee.max; }\nlimit.max = 3;\nexports.limit = limit;',
    'src/main.ts': `import { limit } from './limit'; import { print, remote } from './remote'; remote(() => limit()).then(print);`,
  });
  expect(shippedOutput(project, { sourceType: 'unambiguous' })).toBe(3);
});
