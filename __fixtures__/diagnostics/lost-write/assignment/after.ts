// applies: update total from the results on the sender
// gives: 3
import { pool } from '../../support';

export async function main() {
  let total = 0;
  for (const length of await pool.map(['a', 'bc'], (word) => word.length)) total += length;
  return total;
}
