// at: 7:42
// chain: prices: WeakRef<Map<object, number>>
import { pool } from '../../support';

const tea = { name: 'tea' };
const prices = new WeakRef(new Map<object, number>([[tea, 4]]));
export const main = () => pool.run(() => prices.deref()?.get(tea));
