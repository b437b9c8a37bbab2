// at: 10:51
// chain: square → squares
import { pool } from '../../support';

const squares = new Map<number, number>();
function square(n: number) {
  if (!squares.has(n)) squares.set(n, n * n);
  return squares.get(n);
}
export const main = () => pool.map([2, 2], (n) => square(n));
