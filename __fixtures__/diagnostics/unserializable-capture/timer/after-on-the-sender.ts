// applies: leave timer on the sender
// gives: "done"
import { pool } from '../../support';

export async function main() {
  const timer = setTimeout(() => {}, 1000);
  const result = await pool.run(() => 'done');
  clearTimeout(timer);
  return result;
}
