// applies: a type that holds only data
// gives: [1,2]
import { pool } from '../../support';

const limits: { max: number } = JSON.parse('{ "max": 2 }');
export const main = () => pool.map([1, 3], (n) => Math.min(n, limits.max));
