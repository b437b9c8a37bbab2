// at: 6:42
// chain: MISSING: symbol
import { pool } from '../../support';

const MISSING = Symbol('missing');
export const main = () => pool.run(() => MISSING.description);
