// node alone.config.mjs BUNDLER FORMAT [minified] [no-plugin]: bundles src/main.ts into dist/, with `outside` external.
import * as enclose from 'enclose-ts/unplugin';
import { resolve } from 'node:path';

const [bundler, format, ...flags] = process.argv.slice(2);
const minify = flags.includes('minified');
const plugins = flags.includes('no-plugin') ? [] : [enclose[bundler]()];
const file = format === 'esm' ? 'main.mjs' : 'main.cjs';
// Piscina cannot be bundled as it is, so many builds list it.
const external = ['outside', ...(plugins.length > 0 && minify ? ['piscina'] : [])];

const onwarn = (warning) => warning.code === 'CIRCULAR_DEPENDENCY' || console.log(warning.message);

const BUILDS = {
  async esbuild() {
    const { build } = await import('esbuild');
    const options = { bundle: true, platform: 'node', format, minify, external, plugins };
    await build({ entryPoints: ['src/main.ts'], outfile: `dist/${file}`, ...options });
  },

  async webpack() {
    const { default: webpack } = await import('webpack');
    const module = format === 'esm';
    const config = {
      mode: minify ? 'production' : 'development',
      devtool: false,
      target: 'node20',
      entry: './src/main.ts',
      experiments: { outputModule: module },
      output: { path: resolve('dist'), filename: file, module, ...(!module && { publicPath: '/static/' }) },
      externals: external,
      externalsType: module ? 'node-commonjs' : 'commonjs',
      resolve: { extensions: ['.ts', '.js'] },
      module: { rules: [{ test: /\.ts$/, loader: 'swc-loader', options: { jsc: { target: 'es2022' } } }] },
      plugins,
    };
    const stats = await new Promise((done, fail) => webpack(config, (error, it) => (error ? fail(error) : done(it))));
    if (stats.hasErrors()) throw new Error(stats.toString('errors-only'));
    console.log(stats.toString('errors-warnings'));
  },

  async rollup() {
    const { rollup } = await import('rollup');
    const { default: commonjs } = await import('@rollup/plugin-commonjs');
    const { nodeResolve } = await import('@rollup/plugin-node-resolve');
    const { default: esbuild } = await import('rollup-plugin-esbuild');
    const all = [
      nodeResolve({ exportConditions: ['node'] }),
      commonjs(),
      esbuild({ minify, target: 'es2022' }),
      ...plugins,
    ];
    const bundle = await rollup({ input: 'src/main.ts', external, plugins: all, onwarn });
    await bundle.write({ file: `dist/${file}`, format });
  },

  async vite() {
    const { build } = await import('vite');
    await build({
      logLevel: 'warn',
      plugins,
      ssr: { noExternal: true, external },
      build: { ssr: 'src/main.ts', minify, rollupOptions: { checks: { pluginTimings: false }, output: { format } } },
    });
  },
};

await BUILDS[bundler]().catch((error) => {
  console.log(error.message);
  process.exitCode = 1;
});
