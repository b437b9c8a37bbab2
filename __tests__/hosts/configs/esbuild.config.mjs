import { esbuild as enclose } from 'enclose-ts/unplugin';
import { build, context } from 'esbuild';
import { readFileSync } from 'node:fs';

const { entries, minify = false, bundlePackages } = JSON.parse(readFileSync('host.json', 'utf8'));

const options = {
  entryPoints: entries,
  outdir: 'out',
  bundle: true,
  packages: bundlePackages ? 'bundle' : 'external',
  platform: 'node',
  target: 'node20',
  minify,
  keepNames: minify,
  sourcemap: true,
  logLevel: 'info',
  plugins: [enclose()],
};

if (process.argv.includes('--watch')) await (await context(options)).watch();
else await build(options).catch(() => (process.exitCode = 1));
