// applies: // enclose-ignore secret-capture
// gives: "Key public-demo"
import { pool } from '../../support';

class Client {
  apiKey = 'public-demo';
  // enclose-ignore secret-capture
  header() { return pool.run(() => `Key ${this.apiKey}`); }
}
export const main = () => new Client().header();
