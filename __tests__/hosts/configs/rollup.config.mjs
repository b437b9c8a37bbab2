import { babel } from '@rollup/plugin-babel';
import commonjs from '@rollup/plugin-commonjs';
import { rollup as enclose } from 'enclose-ts/unplugin';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import esbuild from 'rollup-plugin-esbuild';

const { entries, minify, babel: babelOptions } = JSON.parse(readFileSync('host.json', 'utf8'));
const compiler = babelOptions
  ? babel({ babelHelpers: 'bundled', extensions: ['.ts', '.js'], ...babelOptions })
  : esbuild({ minify, target: 'es2022', include: /\.(?:[jt]sx?|[cm]ts)$/, loaders: { '.mts': 'ts', '.cts': 'ts' } });
// rollup-plugin-esbuild does this by itself.
const resolver = {
  resolveId: (id, importer) =>
    babelOptions && importer && id.startsWith('.')
      ? resolve(importer, '..', id.endsWith('.js') ? id : `${id}.ts`)
      : null,
};

export default {
  input: entries,
  external: (id, importer) => Boolean(importer) && /^[\w@]/.test(id) && !id.includes(':\\'),
  // Listed last, to show that it runs first all the same.
  plugins: [compiler, resolver, commonjs({ strictRequires: true }), enclose()],
  output: { dir: 'out', entryFileNames: '[name].mjs', chunkFileNames: '[name]-[hash].mjs', sourcemap: true },
};
