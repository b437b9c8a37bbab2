const { createHostProject } = require('./support/project');

let project;
afterEach(() => project.remove());

test("the plugins fit each bundler's own types", () => {
  project = createHostProject({
    'tsconfig.json': {
      compilerOptions: { module: 'nodenext', strict: true, noEmit: true, skipLibCheck: true, types: ['node'] },
    },
    'config.mts': `
      import * as enclose from 'enclose-ts/unplugin';
      export const a: import('vite').UserConfig = { plugins: [enclose.vite()] };
      export const b: import('rollup').RollupOptions = { plugins: [enclose.rollup({ manifest: false })] };
      export const c: import('esbuild').BuildOptions = { plugins: [enclose.esbuild()] };
      export const d: import('webpack').Configuration = { plugins: [enclose.webpack()] };
      // @ts-expect-error
      enclose.vite({ manifest: 1 });`,
  });
  expect(project.exec(['typescript/bin/tsc'])).toMatchObject({ status: 0, output: '' });
});

const JOB = `import { pack, unpack } from 'enclose-ts';
import { view } from './view.js';
const by = 4;
unpack(pack((n) => view(n * by))).then((fn) => console.log(fn(2)));
`;

test("esbuild keeps the user's loaders, and leaves other files to other plugins", () => {
  project = createHostProject({
    'src/job.js': `${JOB}import './plain.js';`,
    'src/view.js': '/** @jsx h */\nconst h = (tag, props) => tag + props.n;\nexport const view = (n) => <p n={n} />;\n',
    'src/plain.js': '',
    'build.config.mjs': `
      import { build } from 'esbuild';
      import { esbuild as enclose } from 'enclose-ts/unplugin';
      const other = { name: 'other', setup: (b) => b.onLoad({ filter: /plain/ }, () => ({ contents: 'console.log("other")' })) };
      await build({
        entryPoints: ['src/job.js'], outdir: 'out', bundle: true, platform: 'node', packages: 'external',
        loader: { '.js': 'jsx' }, plugins: [enclose(), other],
      });`,
  });
  project.succeed(['build.config.mjs']);
  expect(project.succeed(['out/job.js'])).toBe('other\np8\n');
});

test('Vite and webpack leave a file that is imported as text alone', () => {
  const helper = 'export const view = (n) => `p${n}`;\n';
  project = createHostProject({
    'src/job.js': `${JOB}import text from './view.js?raw';\nconsole.log(text);`,
    'src/view.js': helper,
    'build.config.mjs': `
      import { build } from 'vite';
      import webpack from 'webpack';
      import * as enclose from 'enclose-ts/unplugin';
      await build({ plugins: [enclose.vite()], build: { ssr: 'src/job.js', outDir: 'out' } });
      webpack({
        mode: 'none', target: 'node', entry: './src/job.js', externals: /^enclose-ts/, externalsType: 'commonjs',
        module: { rules: [{ resourceQuery: /raw/, type: 'asset/source' }] }, plugins: [enclose.webpack()],
      }, () => {});`,
  });
  project.succeed(['build.config.mjs']);
  for (const file of ['out/job.mjs', 'dist/main.js']) expect(project.succeed([file])).toBe(`${helper}\np8\n`);
});

test('Rollup works with the TypeScript plugin, given the transformer', () => {
  project = createHostProject({
    'tsconfig.json': {
      compilerOptions: {
        module: 'esnext',
        moduleResolution: 'bundler',
        types: ['node'],
        rootDir: 'src',
        strict: false,
      },
      include: ['src'],
    },
    'src/job.ts': JOB.replace('unpack(', 'unpack<Function>('),
    'src/view.ts': 'export const view = (n: number) => `p${n}`;\n',
    'rollup.config.mjs': `
      import typescript from '@rollup/plugin-typescript';
      import transformer from 'enclose-ts/transformer';
      export default {
        input: 'src/job.ts', external: /^enclose-ts/, output: { file: 'out/job.mjs' },
        plugins: [typescript({ transformers: (program) => ({ before: [transformer(program)] }) })],
      };`,
  });
  project.succeed(['rollup/dist/bin/rollup', '-c']);
  expect(project.succeed(['out/job.mjs'])).toBe('p8\n');
});
