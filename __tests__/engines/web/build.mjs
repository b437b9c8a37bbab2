// node build.mjs HOST ENTRY…: builds src/ENTRY.ts into dist/HOST/ENTRY.js, or serves them and prints the address.
import * as enclose from 'enclose-ts/unplugin';
import { resolve } from 'node:path';

const [host, ...names] = process.argv.slice(2);
const entries = Object.fromEntries(names.map((name) => [name, resolve(`src/${name}.ts`)]));
const outDir = resolve('dist', host);

async function vite(output = {}) {
  const { build } = await import('vite');
  // On a busy machine, Rolldown would warn of the time that plugins take.
  const rollupOptions = {
    checks: { pluginTimings: false },
    input: entries,
    output: { entryFileNames: '[name].js', ...output },
  };
  await build({ logLevel: 'warn', base: `/${host}/`, plugins: [enclose.vite()], build: { outDir, rollupOptions } });
}

const HOSTS = {
  vite,
  'vite-vendor': () => vite({ manualChunks: (id) => (id.includes('node_modules') ? 'vendor' : undefined) }),

  async 'vite-dev'() {
    const { createServer } = await import('vite');
    const headers = JSON.parse(process.env.HEADERS);
    const server = { host: '127.0.0.1', port: 0, headers, proxy: { '^/(files|page)\\?': process.env.SITE } };
    const config = {
      logLevel: 'warn',
      plugins: [enclose.vite()],
      server,
      optimizeDeps: { entries: Object.values(entries) },
    };
    console.log((await (await createServer(config)).listen()).resolvedUrls.local[0]);
  },

  async webpack() {
    const { default: webpack } = await import('webpack');
    const config = {
      mode: 'production',
      optimization: { minimize: false },
      performance: false,
      entry: entries,
      output: { path: outDir, publicPath: `/${host}/` },
      resolve: { extensions: ['.ts', '.js'] },
      module: { rules: [{ test: /\.ts$/, loader: resolve('strip-types.cjs') }] },
      plugins: [enclose.webpack()],
    };
    const stats = await new Promise((done, fail) => webpack(config, (error, it) => (error ? fail(error) : done(it))));
    if (stats.hasErrors() || stats.hasWarnings()) throw new Error(stats.toString('errors-warnings'));
  },

  async esbuild(plugins = [enclose.esbuild()]) {
    const { build } = await import('esbuild');
    await build({ entryPoints: entries, outdir: outDir, bundle: true, minify: true, format: 'esm', plugins });
  },

  async 'esbuild-node'() {
    const { build } = await import('esbuild');
    const options = { bundle: true, minify: true, platform: 'node', plugins: [enclose.esbuild()] };
    await build({ entryPoints: entries, outdir: outDir, ...options });
  },

  'no-plugin': () =>
    HOSTS.esbuild([{ name: 'marks only', setup: (it) => enclose.esbuild().setup({ ...it, initialOptions: {} }) }]),
};

await HOSTS[host]().catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
