// at: 6:36
// chain: MISSING: symbol
import { pool } from '../../support';

const MISSING = Symbol('missing');
export const main = () => pool.run(() => MISSING.description);
