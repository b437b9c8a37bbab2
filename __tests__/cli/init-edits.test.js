// What init makes of configurations as people write them. «…» marks the text that it must add.
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { survey } = require('../../dist/src/cli/init/survey');

let root;
beforeEach(() => (root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'enclose-init-')))));
afterEach(() => fs.rmSync(root, { recursive: true }));

function write(files) {
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
    fs.writeFileSync(path.join(root, name), content);
  }
}

const steps = () => survey(root).flatMap((setup) => setup.steps);
const edits = () => steps().filter(({ kind }) => kind === 'edit');

function expectEdits(marked, encode = (text) => Buffer.from(text)) {
  const files = (pattern) => Object.entries(marked).map(([name, text]) => [name, encode(text.replace(pattern, ''))]);
  write(Object.fromEntries(files(/«[^»]*»/g)));
  for (const { file, insertions } of edits()) file.write(insertions);
  for (const [name, bytes] of files(/[«»]/g)) {
    expect(fs.readFileSync(path.join(root, name), 'latin1')).toBe(bytes.toString('latin1'));
  }
  expect(edits()).toEqual([]);
}

const BABEL = `'enclose-ts/babel'`;
const TRANSFORMER = '{ "transform": "enclose-ts/transformer" }';
const imported = (name) => `import { ${name} as enclose } from 'enclose-ts/unplugin';`;
const required = (name) => `const { ${name}: enclose } = require('enclose-ts/unplugin');`;
const scripts = (text, rest = '') => `{ "scripts": { ${text} }${rest} }`;
const WITH_TS_PATCH = ', "devDependencies": { "ts-patch": "3" }';

test.each([
  ['babel.config.js', `module.exports = {\n  presets: ['a'], // why«\n  plugins: [${BABEL}],»\n};\n`],
  ['babel.config.js', `module.exports = {\r\n\tpresets: ["a"]«,» // why«\r\n\tplugins: ["enclose-ts/babel"]»\r\n}`],
  ['babel.config.js', `module.exports = { plugins: [ // ours«\n    ${BABEL},»\n    // about a\n    'a',\n] };`],
  ['babel.config.js', `// plugins: [${BABEL}]\nmodule.exports = {« plugins: [${BABEL}] »};`],
  ['babel.config.cjs', `module.exports = function (api) {\n  const plugins = [«${BABEL}»];\n  return { plugins };\n};`],
  ['babel.config.mjs', `export default (api) => ({ plugins: [«${BABEL}, »api.env('test') && 'a'].filter(Boolean) });`],
  [
    'babel.config.js',
    `module.exports = (api) => {\n  if (api.env('a')) return { plugins: [«${BABEL}»] };\n  return { presets: []«, plugins: [${BABEL}]» };\n};`,
  ],
  ['babel.config.js', `module.exports = { env: { test: { plugins: [${BABEL}] } }«, plugins: [${BABEL}]» };`],
  ['babel.config.js', `module.exports = { plugins: [[require.resolve(${BABEL}), {}]] };`],
  ['babel.config.cts', `const config: Options = { plugins: [«${BABEL}»] } satisfies Options;\nexport = config;`],
  ['babel.config.json', `{\n    "presets": []«,\n    "plugins": ["enclose-ts/babel"]»\n}\n`],
  ['.babelrc', `// JSON5\n{ presets: ['a']«, plugins: [${BABEL}]», }`],
  ['.babelrc.json', `{«\n  "plugins": ["enclose-ts/babel"]»\n}`],
  ['package.json', `{\n  "babel": {\n    "plugins": [«"enclose-ts/babel", »"a"]\n  }\n}`],
  [
    'vite.config.ts',
    `import { defineConfig } from 'vite'\nimport react from 'r' // jsx«\n${imported('vite').slice(0, -1)}»\n\nexport default defineConfig({\n  plugins: [«enclose(), »react()],\n})\n`,
  ],
  [
    'vite.config.js',
    `// @ts-check\n«${imported('vite')}\n\n»/** @type {Config} */\nexport default { base: '/'«, plugins: [enclose()]» };`,
  ],
  [
    'vite.config.mts',
    `import {enclose} from "a";«\nimport {vite as encloseTs} from "enclose-ts/unplugin";»\nexport default defineConfig(async () => ({ plugins: [«encloseTs()»] }));`,
  ],
  [
    'rollup.config.mjs',
    `«${imported('rollup')}\n\n»const shared = { plugins: [«enclose(), »a()] };\nexport default [{ ...shared }, { ...shared }, { input: 'b'«, plugins: [enclose()]» }];`,
  ],
  [
    'rollup.config.js',
    `«${imported('rollup')}\n\n»const bundle = (input) => ({ input«, plugins: [enclose()]» });\nexport default [bundle('a'), ...['b'].map(bundle)];`,
  ],
  [
    'webpack.config.js',
    `'use strict';\nconst path = require('path');«\n${required('webpack')}»\nconst config = { module: { rules: [{ options: { plugins: [] } }] }«, plugins: [enclose()]» };\nconfig.plugins.push(a);\nmodule.exports = () => config;`,
  ],
  [
    'build.mjs',
    `#!/usr/bin/env node\nimport * as esbuild from 'esbuild';«\n${imported('esbuild')}»\nconst options = { plugins: [«enclose(), »a] };\nawait (watch ? esbuild.context(options) : esbuild.build(options));`,
  ],
  ['esbuild.js', `«${required('esbuild')}\n\n»require('esbuild').build({ bundle: true«, plugins: [enclose()]» });`],
  [
    'package.json',
    scripts(
      `"start": "A=\\"b c\\" node« --import enclose-ts/register» --watch a.js && echo node a.js", "lint": "node b.js"`,
    ),
  ],
])('%s, form %#', (name, text) => expectEdits({ [name]: text }));

test.each([
  [
    'a configuration that builds on another',
    {
      'webpack.common.js': `«${required('webpack')}\n\n»module.exports = { plugins: [«enclose()»] };`,
      'webpack.prod.js': `module.exports = merge(require('./webpack.common'), { mode: 'production' });`,
    },
  ],
  [
    'a configuration that a script names',
    {
      'package.json': scripts('"build": "tsc --noEmit && npx rollup --config=tools/a.mjs"'),
      'tsconfig.json': '{}',
      'tools/a.mjs': `«${imported('rollup')}\n\n»export default { plugins: [«enclose()»] };`,
    },
  ],
  [
    'tsc where it emits',
    {
      'package.json': scripts(
        '"build": "rm -r out && ts«p»c -p tsconfig.build.json", "types": "tsc --noEmit", "start": "node out/a.js"',
        WITH_TS_PATCH,
      ),
      'tsconfig.json': '{}',
      'tsconfig.build.json': `{\n  "compilerOptions": {\n    "strict": true«,» /* all */«\n    "plugins": [${TRANSFORMER}]»\n    // "lib": [],\n  }\n}`,
    },
  ],
  [
    'tsc without ts-patch, whose script must keep working',
    {
      'package.json': scripts('"build": "tsc"'),
      'tsconfig.json': `{ "include": ["src"]«, "compilerOptions": { "plugins": [${TRANSFORMER}] }» }`,
    },
  ],
  [
    'project references',
    {
      'package.json': scripts('"build": "concurrently \\"ts«p»c -b\\" \\"a\\""', WITH_TS_PATCH),
      'tsconfig.json': '{ "files": [], "references": [{ "path": "a" }, { "path": "b" }] }',
      'a/tsconfig.json': `{ "compilerOptions": { "plugins": [«${TRANSFORMER}, »{ "transform": "other" }] } }`,
      'b/tsconfig.json': '{ "compilerOptions": { "noEmit": true } }',
    },
  ],
  [
    'a tsconfig that inherits the plugin',
    {
      'package.json': scripts('"build": "tspc"', WITH_TS_PATCH),
      'base.json': `{ "compilerOptions": { "plugins": [${TRANSFORMER}] } }`,
      'tsconfig.json': '{ "extends": "./base.json" }',
    },
  ],
])('%s', (_, files) => expectEdits(files));

test.each([
  ['UTF-8 with a mark', (text) => Buffer.from(`\uFEFF${text}`)],
  ['UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ['UTF-16, big-endian', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
  ['Latin-1', (text) => Buffer.from(text, 'latin1')],
])('a file in %s keeps its other bytes', (_, encode) => {
  expectEdits(
    { 'vite.config.js': `«${imported('vite')}\n\n»// café\nexport default { plugins: [«enclose()»] };` },
    encode,
  );
});

test.each([
  [{ 'babel.config.js': `module.exports = require('shared');` }, 'configuration is computed on line 1', BABEL],
  [{ 'babel.config.js': `module.exports = {\n...require('shared') };` }, 'computed on line 2', BABEL],
  [{ 'babel.config.js': `const a = a;\nmodule.exports = a;` }, 'computed on line 2', BABEL],
  [{ 'babel.config.js': `module.exports = { plugins: [` }, 'syntax error on line 1', BABEL],
  [{ '.babelrc': '' }, 'no configuration was found', '"enclose-ts/babel"'],
  [
    { 'vite.config.js': `import { all } from 'a';\nexport default { plugins: all() };` },
    'plugins are computed',
    imported('vite'),
  ],
  [{ 'vite.config.js': `${imported('vite')}\nexport default {};` }, 'does not use it', 'enclose()'],
  [{ 'webpack.config.js': `const c = {};\nc.plugins = [];\nmodule.exports = c;` }, 'computed on line 2', 'enclose()'],
  [
    { 'rollup.config.js': `import a from '@rollup/plugin-typescript';` },
    'reads files from disk',
    'transformer(program)',
  ],
  [{ 'build.js': `require('esbuild').buildSync({});` }, 'buildSync takes no plugins', 'enclose()'],
  [{ 'package.json': scripts('"build": "esbuild a.ts"') }, 'takes no plugins', imported('esbuild')],
  [{ 'package.json': scripts('"dev": "vite"') }, 'new vite.config.mjs', imported('vite')],
  [{ 'package.json': scripts('"dev": "tsx watch a.ts"') }, 'its own loader', 'enclose-ts/register a.ts'],
  [
    {
      'package.json': scripts('"build": "nest build"', WITH_TS_PATCH),
      'tsconfig.json': `{ "compilerOptions": { "plugins": [${TRANSFORMER}] } }`,
    },
    'The Nest CLI',
    'ts-patch install',
  ],
  [{ 'package.json': scripts('"start": "nest start -b swc"'), 'tsconfig.json': '{}' }, 'swc builder', '"tsc"'],
  [
    {
      'package.json': scripts('"build": "nest build"'),
      'nest-cli.json': '{ "compilerOptions": { "builder": { "type": "swc" } } }',
      'tsconfig.json': '{}',
    },
    'swc builder',
    '"tsc"',
  ],
  [{ 'package.json': '' }, 'Run your program', '--import enclose-ts/register'],
  [
    {
      'package.json': scripts('"build": "tspc"', WITH_TS_PATCH),
      'base.json': '{ "compilerOptions": { "plugins": [{ "name": "other" }] } }',
      'tsconfig.json': '{ "extends": "./base.json" }',
    },
    'replace the one that it inherits',
    TRANSFORMER,
  ],
  [
    {
      'package.json': scripts('"build": "tsc"'),
      'tsconfig.json': '{}',
      'node_modules/typescript/package.json': '{ "version": "7.0.0" }',
    },
    'TypeScript 7 runs no transformers',
    'enclose-ts/register',
  ],
])('%j is left alone: %s', (files, reason, line) => {
  write(files);
  expect(edits()).toEqual([]);
  const [{ advice, lines }] = steps().filter(({ kind }) => kind === 'by-hand');
  expect(advice).toContain(reason);
  expect(lines.join('\n')).toContain(line);
});
