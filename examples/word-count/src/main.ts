import { join } from 'node:path';
import { createPool } from 'enclose-ts/threads';
import { filesUnder, typeScriptDeclarations } from './files';
import { printManifest } from './print-manifest';
import { WordCount } from './word-count';

const STOP_WORDS = new Set(['the', 'and', 'for', 'that', 'this', 'with']);

export async function main(folder?: string): Promise<void> {
  const files = folder ? filesUnder(folder) : typeScriptDeclarations();
  const job = new WordCount(3, STOP_WORDS, join(__dirname, 'word-count.log'));
  const pool = createPool();
  try {
    const words = await job.run(pool, files);
    const total = words.reduce((sum, [, count]) => sum + count, 0);
    console.log(`${total} words in ${files.length} files of ${folder ?? "TypeScript's declarations"}`);
    for (const [word, count] of words.slice(0, 10)) console.log(`${String(count).padStart(10)}  ${word}`);
  } finally {
    await Promise.all([pool.close(), job.close()]);
  }
  printManifest(join(__dirname, '..', 'enclose.manifest.json'));
}
