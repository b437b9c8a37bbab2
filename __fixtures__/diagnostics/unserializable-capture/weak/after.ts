// applies: capture the value itself
// gives: 4
import { pool } from '../../support';

const tea = { name: 'tea' };
const prices = new Map<object, number>([[tea, 4]]);
export const main = () => pool.run(() => prices.get(tea));
