// applies: Symbol.for(
// gives: "missing"
import { pool } from '../../support';

const MISSING = Symbol.for('missing');
export const main = () => pool.run(() => MISSING.description);
