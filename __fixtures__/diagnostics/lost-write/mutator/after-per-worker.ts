// applies: belongs in a perWorker
// gives: [4,9]
import { perWorker } from 'enclose-ts';
import { pool } from '../../support';

class Search {
  found = perWorker((): number[] => []);
  run(numbers: number[]) {
    return pool.map(numbers, (n) => {
      this.found.get().push(n * n);
      return this.found.get().at(-1);
    });
  }
}
export const main = () => new Search().run([2, 3]);
