// applies: import it at the top
// gives: 12
import { addTax } from './tax.js';
import { pool } from '../../support';

export const main = () => pool.run(() => addTax(10));
