// applies: codec(Decimal, 
// gives: "0.3"
import Decimal from 'decimal.js';
import { codec } from 'enclose-ts';
import { pool } from '../../support';

codec(Decimal, (value) => value.toString(), (data) => new Decimal(data));
const rate = new Decimal('0.1');
export const main = () => pool.run(() => rate.plus('0.2').toString());
