// at: 7:42
// chain: rate: Decimal
import Decimal from 'decimal.js';
import { pool } from '../../support';

const rate = new Decimal('0.1');
export const main = () => pool.run(() => rate.plus('0.2').toString());
