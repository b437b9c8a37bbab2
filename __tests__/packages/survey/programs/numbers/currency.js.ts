import currency from 'currency.js';
import { remote } from '../remote';

const total = currency(19.99, { symbol: '€' }).multiply(3);

export const main = () => remote(() => total.distribute(4).map((part) => part.format()));
