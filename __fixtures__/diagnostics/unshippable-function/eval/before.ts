// at: 6:36
// chain: 
import { pool } from '../../support';

const rate = 3;
export const main = () => pool.run((formula) => eval(formula), 'rate * 2');
