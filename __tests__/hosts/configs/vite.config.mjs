import { vite as enclose } from 'enclose-ts/unplugin';
import { readFileSync } from 'node:fs';

const { entries, minify = false, test } = JSON.parse(readFileSync('host.json', 'utf8'));

export default {
  plugins: [enclose()],
  build: {
    ssr: true,
    outDir: 'out',
    sourcemap: true,
    minify,
    rollupOptions: { input: entries, output: { entryFileNames: '[name].mjs', chunkFileNames: '[name]-[hash].mjs' } },
  },
  test: { include: ['run.test.mjs'], globals: true, testTimeout: 400_000, ...test },
};
