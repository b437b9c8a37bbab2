// at: 10:43
// chain: this: User
import { pool } from '../../support';

const greet = (user: { name: string }) => `Hello, ${user.name}`;

class User {
  name = 'Ada';
  history = ['signed up'];
  welcome() { return pool.run(() => greet(this)); }
}
export const main = () => new User().welcome();
