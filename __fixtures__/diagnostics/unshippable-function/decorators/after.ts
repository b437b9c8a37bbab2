// applies: create the instance on the sender and capture it
// gives: 6
import { pool } from '../../support';

const doubled = () => (value: number) => value * 2;

class Order {
  @doubled size = 3;
}
const order = new Order();
export const main = () => pool.run(() => order.size);
