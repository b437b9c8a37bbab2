// at: 6:68
// chain: rate: Promise<number>
import { pool } from '../../support';

const rate = Promise.resolve(3);
export const main = () => pool.map([1, 2], async (n) => n * (await rate));
