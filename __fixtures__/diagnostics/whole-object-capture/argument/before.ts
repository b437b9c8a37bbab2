// at: 10:43
// chain: greet → this: User
import { pool } from '../../support';

const greet = (user: { name: string }) => `Hello, ${Object.values(user)[0]}`;

class User {
  name = 'Ada';
  history = ['signed up'];
  welcome() { return pool.run(() => greet(this)); }
}
export const main = () => new User().welcome();
