// at: 5:55
// chain: 
import { pool } from '../../support';

export const main = () => pool.run(async () => (await import('./tax.js')).addTax(10));
