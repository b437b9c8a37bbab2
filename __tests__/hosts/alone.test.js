// A bundle runs from a folder that has nothing but the bundler's output, and the one package that was left external.
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { createHostProject, HOSTS_DIR } = require('./support/project');

const OUTSIDE = {
  'node_modules/outside/package.json': { name: 'outside' },
  'node_modules/outside/index.js': 'exports.where = () => require("node:path").basename(__filename);',
};

const FILES = {
  ...OUTSIDE,
  'tsconfig.json': { compilerOptions: { module: 'preserve', target: 'es2022', types: ['node'], allowJs: true } },
  'node_modules/shapes/package.json': { name: 'shapes', type: 'module', exports: './index.js', sideEffects: false },
  'node_modules/shapes/index.js': `
    export class Shape { describe() { return 'a shape of ' + this.sides + ' sides'; } }
    export const double = (n) => 2 * n;
    export const unused = () => 'NOBODY CALLS THIS';`,
  'node_modules/dual/package.json': { name: 'dual', exports: { import: './a.mjs', require: './a.cjs' } },
  'node_modules/dual/a.mjs': 'export const form = () => "imported";',
  'node_modules/dual/a.cjs': 'exports.form = () => "required";',
  'node_modules/compiled/package.json': { name: 'compiled' },
  'node_modules/compiled/index.js':
    'Object.defineProperty(exports, "__esModule", { value: true }); exports.default = () => "the default";',
  'node_modules/late/package.json': { name: 'late', type: 'module', exports: './index.js' },
  'node_modules/late/index.js': 'globalThis.hasLate = true; export const greet = () => "late";',
  'node_modules/broken/package.json': { name: 'broken' },
  'node_modules/broken/index.js': 'this does not parse',
  'src/not-bundled.ts': `
    import { pack } from 'enclose-ts';
    import broken from 'broken';
    pack(() => broken());`,
  'src/old.cjs': `
    const { form } = require('dual');
    exports.forms = () => [form(), require('dual').form()];`,
  'src/tools.ts': `
    import { double } from 'shapes';
    export { form } from 'dual';
    export const tools = new Map([['double', double]]);`,
  'src/main.ts': `
    import { basename } from 'node:path';
    import compiled from 'compiled';
    import Decimal from 'decimal.js';
    import { codec, pack, unpack } from 'enclose-ts';
    import { createPool } from 'enclose-ts/threads';
    import camelCase from 'lodash/camelCase';
    import { where } from 'outside';
    import { Shape } from 'shapes';
    import { forms } from './old.cjs';
    import { form, tools } from './tools';

    codec(Decimal, (value) => value.toString(), (text) => new Decimal(text));
    class Square extends Shape { sides = 4; }

    async function main() {
      const pool = createPool({ threads: 1 });
      const price = new Decimal('0.1');
      console.log(JSON.stringify({
        mapped: await pool.map(['foo bar'], (text) => camelCase(text)),
        builtIn: await pool.run(() => basename('/a/b')),
        external: await pool.run(() => where()),
        interop: await pool.run(() => [compiled(), form(), ...forms()]),
        held: await pool.run(() => tools.get('double')!(4)),
        subclass: await pool.run(() => new Square().describe()),
        returned: (await pool.run(() => Shape)) === Shape,
        value: await pool.run(() => price.plus('0.2').eq('0.3')),
        late: await pool.run(async () => ['hasLate' in globalThis, (await import('late')).greet()]),
        unpacked: (await unpack<() => string>(pack(() => camelCase('in place'))))(),
      }));
      await pool.close();
    }
    main();`,
};

const EXPECTED = {
  mapped: ['fooBar'],
  builtIn: 'b',
  external: 'index.js',
  interop: ['the default', 'imported', 'required', 'required'],
  held: 8,
  subclass: 'a shape of 4 sides',
  returned: true,
  value: true,
  late: [false, 'late'],
  unpacked: 'inPlace',
};

let project;
beforeAll(() => {
  const config = fs.readFileSync(path.join(HOSTS_DIR, 'configs/alone.config.mjs'), 'utf8');
  project = createHostProject({ ...FILES, 'alone.config.mjs': config });
});
afterAll(() => project.remove());

function buildAndRun(...args) {
  project.write('dist', null);
  const build = project.exec(['alone.config.mjs', ...args]);
  if (build.status !== 0) throw new Error(build.output);
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'enclose-alone-'));
  try {
    fs.cpSync(path.join(project.dir, 'dist'), folder, { recursive: true });
    const files = fs.readdirSync(folder, { recursive: true }).filter((file) => /js$/.test(file));
    const text = files.map((file) => fs.readFileSync(path.join(folder, file), 'utf8')).join('\n');
    const outside = 'node_modules/outside';
    fs.cpSync(path.join(project.dir, outside), path.join(folder, outside), { recursive: true });
    const main = files.find((file) => file.startsWith('main.'));
    const run = spawnSync(process.execPath, [main], { cwd: folder, encoding: 'utf8', timeout: 100_000 });
    return { ...run, text, log: build.output };
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}

// Each bundler with both formats, one of them minified. ENCLOSE_ALL_BUNDLES=1 adds the other eight.
const BUILDS = ['esbuild', 'webpack', 'rollup', 'vite'].flatMap((bundler, index) =>
  ['cjs', 'esm'].flatMap((format, formatIndex) =>
    ['plain', 'minified']
      .filter((_, minified) => process.env.ENCLOSE_ALL_BUNDLES || (index + formatIndex) % 2 === minified)
      .map((style) => [bundler, format, style]),
  ),
);

test.each(BUILDS)('%s, %s, %s', (bundler, format, style) => {
  const { stdout, stderr, text, log } = buildAndRun(bundler, format, style);
  expect(stderr).toBe('');
  expect(JSON.parse(stdout)).toEqual(EXPECTED);
  expect(log).not.toMatch(/enclose-ts|piscina/);
  if (style === 'minified') expect(text.includes('NOBODY CALLS THIS')).toBe(false);
});

test.each(['esbuild', 'webpack'])('bundled by %s without the plugin, the pool says what to add', (bundler) => {
  const { stderr } = buildAndRun(bundler, 'cjs', 'no-plugin');
  expect(stderr).toMatch(/Fix: add the plugin for your bundler from enclose-ts\/unplugin/);
});
