// applies: move the use of super into a method
// gives: ["Hello, Ada"]
import { pool } from '../../support';

const base = { greet: (name: string) => `Hello, ${name}` };
const polite = {
  __proto__: base,
  greetOne(name: string): string { return super.greet(name); },
  run(names: string[]) { return pool.map(names, (name) => this.greetOne(name)); },
};
export const main = () => polite.run(['Ada']);
