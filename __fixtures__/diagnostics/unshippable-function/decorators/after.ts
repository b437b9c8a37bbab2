// applies: a class with ordinary fields
// gives: 6
import { pool } from '../../support';

const doubled = () => (value: number) => value * 2;

class Order {
  @doubled size = 3;
}
export const main = () => pool.run(() => new Order().size);
