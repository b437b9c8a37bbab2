// at: 8:59
// chain: 
import { pool } from '../../support';

const base = { greet: (name: string) => `Hello, ${name}` };
const polite = {
  __proto__: base,
  run(names: string[]) { return pool.map(names, (name) => super.greet(name)); },
};
export const main = () => polite.run(['Ada']);
