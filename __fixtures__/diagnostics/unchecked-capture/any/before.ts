// at: 6:63
// chain: limits.max
import { pool } from '../../support';

const limits = JSON.parse('{ "max": 2 }');
export const main = () => pool.map([1, 3], (n) => Math.min(n, limits.max));
