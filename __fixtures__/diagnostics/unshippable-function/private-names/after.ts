// applies: private member into a constant
// gives: 12
import { pool } from '../../support';

class Shop {
  #tax = 2;
  order() {
    const tax = this.#tax;
    return new (class Order {
      #price = 10;
      total() { return pool.run(() => this.#price + tax); }
    })();
  }
}
export const main = () => new Shop().order().total();
