// at: 7:42
// chain: prices: WeakMap<object, number>
import { pool } from '../../support';

const tea = { name: 'tea' };
const prices = new WeakMap<object, number>([[tea, 4]]);
export const main = () => pool.run(() => prices.get(tea));
