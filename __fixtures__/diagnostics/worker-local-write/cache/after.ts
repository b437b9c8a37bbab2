// applies: keep squares in a perWorker
// gives: [4,4]
import { perWorker } from 'enclose-ts';
import { pool } from '../../support';

const squares = perWorker(() => new Map<number, number>());
function square(n: number) {
  if (!squares.get().has(n)) squares.get().set(n, n * n);
  return squares.get().get(n);
}
export const main = () => pool.map([2, 2], (n) => square(n));
