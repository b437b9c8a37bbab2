// at: 10:44
// chain: scaler.scale
import { pool } from '../../support';

class Scaler {
  factor = 2;
  scale(n: number) { return n * this.factor; }
}
const scaler = new Scaler();
export const main = () => pool.map([1, 2], scaler.scale);
