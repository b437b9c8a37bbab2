// at: 6:55
// chain: 
import { pool } from '../../support';

const name = 'tax';
export const main = () => pool.run(async () => (await import(`./${name}.js`)).addTax(10));
