import Decimal from 'decimal.js';
import { remote } from '../remote';

const rate = new Decimal('0.19');

export const main = () => remote(() => rate.plus(1).times('19.99').toFixed(4));
