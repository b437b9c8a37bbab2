// In real processes, since jest has its own module loader.
const { createProject } = require('../support/project');

const json = (name, fields) => ({ name, version: '1.0.0', ...fields });

const project = createProject({
  'node_modules/dual/package.json': json('dual', { exports: { import: './index.mjs', require: './index.cjs' } }),
  'node_modules/dual/index.mjs': "export const which = () => 'import';",
  'node_modules/dual/index.cjs': "exports.which = () => 'require';",
  'node_modules/modern/package.json': json('modern', { type: 'module', exports: { import: './index.js' } }),
  'node_modules/modern/index.js': "await 0; export default () => 'default'; export const named = () => 'named';",
  'node_modules/lowered/package.json': json('lowered'),
  'node_modules/lowered/index.js': "exports.__esModule = true; exports.default = () => 'inner';",
  'node_modules/deep/package.json': json('deep', { exports: './index.js' }),
  'node_modules/deep/index.js': "exports.find = () => require('./hidden').tool;",
  'node_modules/deep/hidden.js': "exports.tool = () => 'hidden';",
  'node_modules/broken/index.js': "throw new Error('it needs a licence');",
  'packages/app/node_modules/local/index.js': "module.exports = () => 'workspace';",
  'marked.cjs': `
    const marks = require('enclose-ts/marks');
    const marked = (code, capture, scope, at = 'job.js:1:1') =>
      marks.fn(() => {}, JSON.stringify({ v: 1, at, label: 'job', form: 'arrow', code, captures: [capture] }), scope);
    exports.importing = (code, module, name, read, at) =>
      marked(code, { name: 'it', kind: 'import', module, export: name }, () => ({ it: [read] }), at);
    exports.holding = (code, it) => marked(code, { name: 'it', kind: 'value', usage: { whole: true } }, () => ({ it }));
    exports.loading = (code, kind) => marked(code, { name: 'it', kind });`,
  'sender.mjs': `
    import { writeFileSync } from 'node:fs';
    import { createRequire } from 'node:module';
    import { serialize } from 'node:v8';
    import { pack } from 'enclose-ts';
    import * as marks from 'enclose-ts/marks';
    import { which } from 'dual';
    import modern, * as namespace from 'modern';
    import lowered from 'lowered';
    import { holding, importing, loading } from './marked.cjs';
    const require = createRequire(import.meta.url);
    marks.imported(() => namespace, 'modern', '*');
    const closures = {
      dualImported: importing('() => it()', 'dual', 'which', () => which),
      dualRequired: importing('() => it()', 'dual', 'which', () => require('dual').which),
      onlyEsm: importing('() => it()', 'modern', 'default', () => modern),
      namespace: importing('() => it.named()', 'modern', '*', () => namespace),
      nodeDefault: importing('() => it.default()', 'lowered', 'default', () => lowered),
      babelDefault: importing('() => it()', 'lowered', 'default', () => lowered.default),
      workspace: importing('() => it()', 'local', '=', undefined, 'packages/app/src/job.js:1:1'),
      registered: holding('() => it()', namespace.named),
      cached: holding('() => it()', require('deep').find()),
      require: loading("() => it('dual').which()", 'require'),
      dynamicImport: loading("async () => (await it('dual')).which()", 'dynamic-import'),
      missing: importing('() => it', 'absent', 'default'),
      failing: importing('() => it', 'broken', '='),
    };
    writeFileSync('payloads', serialize(Object.entries(closures).map(([name, fn]) => [name, pack(fn)])));`,
  'worker.cjs': `
    const { unpack } = require('enclose-ts');
    const payloads = require('node:v8').deserialize(require('node:fs').readFileSync('payloads'));
    process.chdir('..');
    const run = (bytes) => unpack(bytes, { root: __dirname }).then((fn) => fn(), (error) => error.code + ': ' + error.message);
    Promise.all(payloads.map(async ([name, bytes]) => [name, await run(bytes)]))
      .then((results) => console.log(JSON.stringify(Object.fromEntries(results))));`,
});

let results;
beforeAll(() => {
  project.run('sender.mjs');
  results = JSON.parse(project.run('worker.cjs'));
});
afterAll(project.remove);

test.each([
  ['the imported copy of a dual package', 'dualImported', 'import'],
  ['the required copy of a dual package', 'dualRequired', 'require'],
  ['a package that can only be imported', 'onlyEsm', 'default'],
  ['a namespace', 'namespace', 'named'],
  ["Node's default import of a lowered module", 'nodeDefault', 'inner'],
  ["Babel's default import of a lowered module", 'babelDefault', 'inner'],
  ["a workspace's own dependency", 'workspace', 'workspace'],
  ['an imported export in a variable', 'registered', 'named'],
  ['a function of a file that its package does not export', 'cached', 'hidden'],
  ['require', 'require', 'require'],
  ['import()', 'dynamicImport', 'import'],
  ['an error for a missing package', 'missing', expect.stringMatching(/^unavailable-import: .*'absent'.*root/s)],
  ['an error for a package that throws', 'failing', expect.stringMatching(/^unavailable-import: .*'broken'.*licence/)],
])('the worker gets %s', (_, name, expected) => {
  expect(results[name]).toEqual(expected);
});
