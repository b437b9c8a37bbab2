// at: 8:36
// chain: this.found
import { pool } from '../../support';

class Search {
  found: number[] = [];
  async run(numbers: number[]) {
    await pool.map(numbers, (n) => this.found.push(n * n));
    return this.found;
  }
}
export const main = () => new Search().run([2, 3]);
