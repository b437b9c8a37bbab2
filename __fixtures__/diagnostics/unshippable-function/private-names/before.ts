// at: 11:58
// chain: 
import { pool } from '../../support';

class Shop {
  #tax = 2;
  order() {
    const shop = this;
    return new (class Order {
      #price = 10;
      total() { return pool.run(() => this.#price + shop.#tax); }
    })();
  }
}
export const main = () => new Shop().order().total();
