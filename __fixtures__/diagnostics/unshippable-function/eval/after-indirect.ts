// applies: (0, eval)(code)
// gives: 6
import { pool } from '../../support';

export const main = () => pool.run((formula) => (0, eval)(formula), '3 * 2');
