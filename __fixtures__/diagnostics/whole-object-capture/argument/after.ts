// applies: { name: this.name }
// gives: "Hello, Ada"
import { pool } from '../../support';

const greet = (user: { name: string }) => `Hello, ${Object.values(user)[0]}`;

class User {
  name = 'Ada';
  history = ['signed up'];
  welcome() { return pool.run(() => greet({ name: this.name })); }
}
export const main = () => new User().welcome();
