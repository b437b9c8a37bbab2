// applies: give each worker one
// gives: 4
import { perWorker } from 'enclose-ts';
import { pool } from '../../support';

const tea = { name: 'tea' };
const prices = perWorker(() => new WeakRef(new Map<object, number>()));
export const main = () => pool.run(() => prices.get().deref()?.set(tea, 4).get(tea));
