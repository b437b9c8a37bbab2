// at: 6:49
// chain: 
import { pool } from '../../support';

const rate = 3;
export const main = () => pool.run((formula) => eval(formula), 'rate * 2');
