// at: 6:25
// chain: 
import { pool } from '../../support';

function countOnWorker(first: string, second: string) {
  return pool.run(() => arguments.length);
}
export const main = () => countOnWorker('a', 'b');
