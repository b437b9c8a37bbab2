import { basename, join } from 'node:path';
import Decimal from 'decimal.js';
import { createPool } from 'enclose-ts/threads';
import { filesUnder, typeScriptDeclarations } from './files';
import { printManifest } from './print-manifest';
import { WordCount } from './word-count';

// This is set-up: it changes the package for the whole program. A worker that missed it would answer with 20 digits.
Decimal.set({ precision: 3, rounding: Decimal.ROUND_DOWN });

const STOP_WORDS = new Set(['the', 'and', 'for', 'that', 'this', 'with']);

export async function main(folder?: string): Promise<void> {
  const files = folder ? filesUnder(folder) : typeScriptDeclarations();
  const job = new WordCount(3, STOP_WORDS, join(__dirname, 'word-count.log'));
  const pool = createPool();
  try {
    const { words, varieties } = await job.run(pool, files);
    const total = words.reduce((sum, [, count]) => sum + count, 0);
    console.log(`${total} words in ${files.length} files of ${folder ?? "TypeScript's declarations"}`);
    for (const [word, count] of words.slice(0, 10)) console.log(`${String(count).padStart(10)}  ${word}`);

    console.log('\nThe most varied files, by the share of their words that are different');
    const ranked = [...varieties.entries()].sort(([, a], [, b]) => b.comparedTo(a));
    for (const [at, variety] of ranked.slice(0, 3)) {
      console.log(`${String(variety).padStart(10)}  ${basename(files[at])}`);
    }
  } finally {
    await Promise.all([pool.close(), job.close()]);
  }
  printManifest(join(__dirname, '..', 'enclose.manifest.json'));
}
