// A job counts words in a Beam pipeline, with a method, a RegExp and a Set of its own.
import { Socket } from 'node:net';
import * as beam from 'apache-beam';

class WordCount {
  readonly statusFeed = new Socket(); // Cannot travel, and does not need to.
  private readonly separator = /\W+/;
  private readonly stopWords = new Set(['or', 'to']);

  private wordsOf(line: string): string[] {
    const words = line.toLowerCase().split(this.separator);
    return words.filter((word) => !this.stopWords.has(word));
  }

  run(lines: string[]): Promise<unknown> {
    return beam.createRunner({ runner: 'direct' }).run((root) => {
      root
        .apply(beam.create(lines))
        .flatMap((line: string) => this.wordsOf(line))
        .apply(beam.countPerElement())
        .map(({ element, count }: { element: string; count: number }) => console.log(`${element}: ${count}`));
    });
  }
}

void new WordCount().run(['To be, or not', 'to be']);
