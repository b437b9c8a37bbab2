// at: 7:42
// chain: total
import { pool } from '../../support';

export async function main() {
  let total = 0;
  await pool.map(['a', 'bc'], (word) => (total += word.length));
  return total;
}
