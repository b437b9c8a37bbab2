import { createWriteStream, readFileSync, type WriteStream } from 'node:fs';
import { finished } from 'node:stream/promises';
import type { Pool } from 'enclose-ts/threads';

type Counts = Map<string, number>;

function add(counts: Counts, word: string, count: number): void {
  counts.set(word, (counts.get(word) ?? 0) + count);
}

export class WordCount {
  /** An open stream cannot be sent to a worker. */
  private readonly log: WriteStream;
  /** This could be sent, and would slow down every job for nothing. */
  readonly table = new Map(Array.from({ length: 100_000 }, (_, index) => [`entry ${index}`, index]));

  constructor(
    private readonly minLength: number,
    private readonly stopWords: ReadonlySet<string>,
    logFile: string,
  ) {
    this.log = createWriteStream(logFile);
  }

  /** The words, most frequent first. */
  async run(pool: Pool, files: string[]): Promise<[word: string, count: number][]> {
    this.log.write(`Counting ${files.length} files\n`);
    const perFile = await pool.map(files, (file) => this.count(readFileSync(file, 'utf8')));

    const total: Counts = new Map();
    for (const counts of perFile) counts.forEach((count, word) => add(total, word, count));
    this.log.write(`Found ${total.size} different words\n`);
    return [...total].sort(([wordA, a], [wordB, b]) => b - a || wordA.localeCompare(wordB));
  }

  close(): Promise<void> {
    return finished(this.log.end());
  }

  private count(text: string): Counts {
    const counts: Counts = new Map();
    const isBinary = text.includes('\0');
    if (isBinary) return counts;
    for (const word of text.toLowerCase().match(/[\p{L}\p{M}]+/gu) ?? []) {
      if (word.length >= this.minLength && !this.stopWords.has(word)) add(counts, word, 1);
    }
    return counts;
  }
}
