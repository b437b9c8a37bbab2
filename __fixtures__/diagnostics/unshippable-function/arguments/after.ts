// applies: a rest parameter
// gives: 2
import { pool } from '../../support';

function countOnWorker(...args: string[]) {
  return pool.run(() => args.length);
}
export const main = () => countOnWorker('a', 'b');
