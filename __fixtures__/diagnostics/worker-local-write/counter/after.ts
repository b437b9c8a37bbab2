// applies: return it from the closure
// gives: 3
import { pool } from '../../support';

class Meter {
  letters = 0;
  measure(word: string) { return word.length; }
  async run(words: string[]) {
    for (const length of await pool.map(words, (word) => this.measure(word))) this.letters += length;
    return this.letters;
  }
}
export const main = () => new Meter().run(['a', 'bc']);
