// at: 10:46
// chain: Order
import { pool } from '../../support';

const doubled = () => ({ init: (value: number) => value * 2 });

class Order {
  @doubled accessor size = 3;
}
export const main = () => pool.run(() => new Order().size);
