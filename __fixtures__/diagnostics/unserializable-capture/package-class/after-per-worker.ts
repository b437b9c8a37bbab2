// applies: rate = perWorker(() => …), then rate.get()
// gives: "0.3"
import Decimal from 'decimal.js';
import { perWorker } from 'enclose-ts';
import { pool } from '../../support';

const rate = perWorker(() => new Decimal('0.1'));
export const main = () => pool.run(() => rate.get().plus('0.2').toString());
