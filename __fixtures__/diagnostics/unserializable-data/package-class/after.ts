// applies: codec(Decimal, 
// gives: "0.3"
import Decimal from 'decimal.js';
import { codec } from 'enclose-ts';
import { broadcast } from '../../support';

codec(Decimal, (value) => value.toString(), (data) => new Decimal(data));
export const main = async () => {
  const value = await broadcast({ price: new Decimal('0.1') });
  return value.price.plus('0.2').toString();
};
