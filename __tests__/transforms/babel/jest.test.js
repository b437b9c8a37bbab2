const { scratch, SMALL_TSCONFIG } = require('../../project/scratch');

const JEST = require.resolve('jest/bin/jest');

function jestProject({ plugins = [], presets = [] }, files) {
  const project = scratch({
    'tsconfig.json': SMALL_TSCONFIG,
    'package.json': { jest: { cacheDirectory: '<rootDir>/.jest' } },
    'babel.config.json': {
      plugins: [...plugins, './.log-compiled.js'],
      presets: [...presets, ['@babel/preset-env', { targets: { node: 'current' } }], '@babel/preset-typescript'],
    },
    '.log-compiled.js': 'module.exports = () => ({ pre(file) { console.log("compiled", file.opts.filename); } });',
    ...files,
  });
  const runJest = (...args) => {
    const { status, stdout, stderr } = project.node([JEST, '--runInBand', '--no-watchman', ...args]);
    return { status, output: stderr, compiled: stdout.match(/(?<=^compiled .*)\w+\.ts$/gm) ?? [] };
  };
  return { ...project, runJest };
}

const HELPER = 'export function double(x: number) { return x * 2; }';
const testOf = (body) => `import { pack, unpack } from 'enclose-ts';
import { double } from '../src/helper';
test('job', async () => { expect(${body}).toBe(42); });`;

const PRESET = "module.exports = () => ({ plugins: ['enclose-ts/babel'] });";

test.each([
  ['as a plugin', { plugins: ['enclose-ts/babel'] }],
  ['in a preset that passes on its key', { presets: ['./.preset.js'] }],
])('%s, a warm run marks an unchanged file that an edited test has made shippable', (_, config) => {
  const project = jestProject(config, {
    '.preset.js': `${PRESET} module.exports.toJSON = require('enclose-ts/babel').toJSON;`,
    'src/helper.ts': HELPER,
    'test/job.test.ts': testOf('double(21)'),
  });
  expect(project.runJest('--coverage')).toMatchObject({ status: 0, compiled: expect.arrayContaining(['helper.ts']) });

  project.write('test/job.test.ts', testOf('(await unpack<any>(pack((x: number) => double(x))))(21)'));
  expect(project.runJest('--coverage')).toMatchObject({ status: 0, compiled: expect.arrayContaining(['helper.ts']) });

  project.write('enclose.manifest.json', null);
  expect(project.runJest('--coverage')).toMatchObject({ status: 0, compiled: [] });
  expect(project.manifest()).toEqual({ version: 1, closures: [] });
});

test.each([
  [1, []],
  [0, ['enclose-ts/babel']],
])('a preset that hides the plugin from the cache gets %i warning, beside the plugins %j', (warnings, plugins) => {
  const files = { '.preset.js': PRESET, 'src/helper.ts': HELPER, 'test/job.test.ts': testOf('double(21)') };
  const { status, output } = jestProject({ plugins, presets: ['./.preset.js'] }, files).runJest();
  expect(output.match(/inside a preset.*\n +Fix:/g) ?? []).toHaveLength(warnings);
  expect(status).toBe(0);
});

test('a warm run rejects an unchanged closure whose type has changed, also for an inline operator', () => {
  const project = jestProject(
    { plugins: [['enclose-ts/babel', { operators: [{ name: 'submit', closures: [0] }] }]] },
    {
      'src/limit.ts': 'export const limit = 1;',
      'src/job.test.ts': `import { limit } from './limit';
      function submit(task: () => unknown) { return task(); }
      test('job', () => { expect(submit(() => limit)).toBeDefined(); });`,
    },
  );
  expect(project.runJest().status).toBe(0);
  expect(project.runJest().status).toBe(0);
  project.write('src/limit.ts', 'export const limit = Promise.resolve(1);');
  expect(project.runJest()).toMatchObject({ status: 1, output: expect.stringContaining('unserializable-capture') });
});
