// applies: const name = new.target.name
// gives: "TASK"
import { pool } from '../../support';

class Task {
  title: Promise<string>;
  constructor() {
    const name = new.target.name;
    this.title = pool.run(() => name.toUpperCase());
  }
}
export const main = () => new Task().title;
