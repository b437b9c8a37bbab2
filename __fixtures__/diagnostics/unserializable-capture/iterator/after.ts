// applies: collect its items into an array
// gives: 2
import { pool } from '../../support';

function* sizes() { yield 1; yield 2; }
const all = [...sizes()];
export const main = () => pool.run(() => Math.max(...all));
