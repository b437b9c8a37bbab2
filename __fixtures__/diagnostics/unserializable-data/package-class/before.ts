// at: 7:33
// chain: {…} → .price: Decimal
import Decimal from 'decimal.js';
import { broadcast } from '../../support';

export const main = async () => {
  const value = await broadcast({ price: new Decimal('0.1') });
  return value;
};
