// applies: update this.found from the results on the sender
// gives: [4,9]
import { pool } from '../../support';

class Search {
  found: number[] = [];
  async run(numbers: number[]) {
    this.found.push(...(await pool.map(numbers, (n) => n * n)));
    return this.found;
  }
}
export const main = () => new Search().run([2, 3]);
