import commonjs from '@rollup/plugin-commonjs';
import { rollup as enclose } from 'enclose-ts/unplugin';
import { readFileSync } from 'node:fs';
import esbuild from 'rollup-plugin-esbuild';

const { entries, minify } = JSON.parse(readFileSync('host.json', 'utf8'));

export default {
  input: entries,
  external: (id, importer) => Boolean(importer) && /^[\w@]/.test(id) && !id.includes(':\\'),
  // Listed last, to show that it runs first all the same.
  plugins: [esbuild({ minify, target: 'es2022' }), commonjs({ strictRequires: true }), enclose()],
  output: { dir: 'out', entryFileNames: '[name].mjs', chunkFileNames: '[name]-[hash].mjs', sourcemap: true },
};
