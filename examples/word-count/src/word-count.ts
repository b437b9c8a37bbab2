import { createWriteStream, readFileSync, type WriteStream } from 'node:fs';
import { finished } from 'node:stream/promises';
import Decimal from 'decimal.js';
import type { Pool } from 'enclose-ts/threads';

type Counts = Map<string, number>;

function add(counts: Counts, word: string, count: number): void {
  counts.set(word, (counts.get(word) ?? 0) + count);
}

/** The share of a text's words that are different. Its digits and rounding are those that main.ts has set up. */
function varietyOf(counts: Counts): Decimal {
  const words = [...counts.values()].reduce((sum, count) => sum + count, 0);
  return new Decimal(counts.size).div(words || 1);
}

export interface Findings {
  /** Most frequent first. */
  words: [word: string, count: number][];
  /** Of each file, in the order that they were given. */
  varieties: Decimal[];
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

  async run(pool: Pool, files: string[]): Promise<Findings> {
    this.log.write(`Counting ${files.length} files\n`);
    const perFile = await pool.map(files, (file) => {
      const counts = this.count(readFileSync(file, 'utf8'));
      return { counts, variety: varietyOf(counts) };
    });

    const total: Counts = new Map();
    for (const { counts } of perFile) counts.forEach((count, word) => add(total, word, count));
    this.log.write(`Found ${total.size} different words\n`);
    const words = [...total].sort(([wordA, a], [wordB, b]) => b - a || wordA.localeCompare(wordB));
    return { words, varieties: perFile.map(({ variety }) => variety) };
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
