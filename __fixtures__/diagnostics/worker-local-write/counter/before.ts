// at: 9:37
// chain: this.measure → this.letters
import { pool } from '../../support';

class Meter {
  letters = 0;
  measure(word: string) { this.letters += word.length; }
  async run(words: string[]) {
    await pool.map(words, (word) => this.measure(word));
    return this.letters;
  }
}
export const main = () => new Meter().run(['a', 'bc']);
