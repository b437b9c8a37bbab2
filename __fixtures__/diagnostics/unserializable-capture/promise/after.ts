// applies: await it on the sender
// gives: [3,6]
import { pool } from '../../support';

const pendingRate = Promise.resolve(3);
export async function main() {
  const rate = await pendingRate;
  return pool.map([1, 2], (n) => n * rate);
}
