// at: 7:54
// chain: all: Generator<number, void, unknown>
import { pool } from '../../support';

function* sizes() { yield 1; yield 2; }
const all = sizes();
export const main = () => pool.run(() => Math.max(...all));
