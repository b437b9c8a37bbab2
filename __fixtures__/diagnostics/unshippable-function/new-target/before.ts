// at: 8:33
// chain: 
import { pool } from '../../support';

class Task {
  title: Promise<string>;
  constructor() {
    this.title = pool.run(() => new.target.name.toUpperCase());
  }
}
export const main = () => new Task().title;
