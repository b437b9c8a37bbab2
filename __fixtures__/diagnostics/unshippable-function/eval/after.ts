// applies: new Function(
// gives: 6
import { pool } from '../../support';

const rate = 3;
export const main = () => pool.run((formula) => new Function('rate', `return ${formula}`)(rate), 'rate * 2');
