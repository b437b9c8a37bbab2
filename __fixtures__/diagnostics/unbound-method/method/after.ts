// applies: (...args) => scaler.scale(...args)
// gives: [2,4]
import { pool } from '../../support';

class Scaler {
  factor = 2;
  scale(n: number) { return n * this.factor; }
}
const scaler = new Scaler();
export const main = () => pool.map([1, 2], (...args: [number]) => scaler.scale(...args));
