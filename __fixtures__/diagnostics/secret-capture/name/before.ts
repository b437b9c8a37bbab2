// at: 7:43
// chain: this.apiKey
import { pool } from '../../support';

class Client {
  apiKey = 'public-demo';
  header() { return pool.run(() => `Key ${this.apiKey}`); }
}
export const main = () => new Client().header();
