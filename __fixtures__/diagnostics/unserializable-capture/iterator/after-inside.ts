// applies: start all inside the closure
// gives: 2
import { pool } from '../../support';

function* sizes() { yield 1; yield 2; }
export const main = () => pool.run(() => Math.max(...sizes()));
