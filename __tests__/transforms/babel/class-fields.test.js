// Which fields an instance has, in what order, and whether they run setters, all go by the Babel configuration.
const { scratch, SMALL_TSCONFIG } = require('../../project/scratch');

const TYPESCRIPT = require.resolve('@babel/preset-typescript');
const FIELDS = require.resolve('@babel/plugin-transform-class-properties');
const PRIVATE_METHODS = require.resolve('@babel/plugin-transform-private-methods');
const COMMONJS = require.resolve('@babel/plugin-transform-modules-commonjs');
const es5 = (more) => [require.resolve('@babel/preset-env'), { targets: { ie: '11' }, modules: false, ...more }];

const JOB = `import { pack, unpack } from 'enclose-ts';
import { Plain } from './plain';
class Item { unset?: number; first = 1; constructor(public given: number) {} }
class Base { log: string[] = []; set size(value: number) { this.log.push('set ' + value); } }
class Sized extends Base { size = 2; unset?: number; constructor(public given = 1) { super(); } }
const describe = () => [Object.keys(new Item(3)), { ...new Sized() }, Object.keys(new Sized()), Object.entries(new Plain())];
unpack<typeof describe>(pack(describe)).then((shipped) => console.log(JSON.stringify([describe(), shipped()])));
`;
const PLAIN = `class Base { log = []; set size(value) { this.log.push(value); } }
export class Plain extends Base { empty; size = 2; }`;
const project = scratch({ 'tsconfig.json': SMALL_TSCONFIG, 'src/job.ts': JOB, 'src/plain.js': PLAIN });

function expectLocalResult() {
  const [local, shipped] = JSON.parse(project.run('src/job.ts'));
  expect(shipped).toEqual(local);
}

test.each([
  ['by default', { presets: [TYPESCRIPT] }],
  ['with allowDeclareFields', { presets: [[TYPESCRIPT, { allowDeclareFields: true }]] }],
  ['for ES5', { presets: [es5(), TYPESCRIPT] }],
  ['with no plugin for static blocks', { plugins: [FIELDS], presets: [TYPESCRIPT] }],
  ['with private methods lowered, and nothing else', { plugins: [PRIVATE_METHODS], presets: [TYPESCRIPT] }],
  ['with private methods lowered first', { plugins: [PRIVATE_METHODS], presets: [es5(), TYPESCRIPT] }],
  ['in loose mode', { presets: [es5({ loose: true }), TYPESCRIPT] }],
  [
    'in loose mode, with allowDeclareFields',
    { presets: [es5({ loose: true }), [TYPESCRIPT, { allowDeclareFields: true }]] },
  ],
  ['with setPublicClassFields', { assumptions: { setPublicClassFields: true }, presets: [es5(), TYPESCRIPT] }],
  ['in loose mode, lowered first', { plugins: [[FIELDS, { loose: true }]], presets: [TYPESCRIPT] }],
])('a class makes the same instances when it is shipped %s', (_, { plugins = [], ...options }) => {
  project.build({ ...options, plugins: [require('enclose-ts/babel'), COMMONJS, ...plugins] });
  expectLocalResult();
});

test.each(['ES2020', 'ES2022'])('and when a later compiler removes the types, for %s', (target) => {
  const plugins = [require('enclose-ts/babel'), require.resolve('@babel/plugin-syntax-typescript')];
  for (const file of ['src/job.ts', 'src/plain.js']) {
    const { code } = project.transform(file, { plugins, presets: [] });
    project.write(
      `out/${file.replace('.ts', '.js')}`,
      require('typescript').transpile(code, { target, module: 'commonjs' }),
    );
  }
  expectLocalResult();
});
