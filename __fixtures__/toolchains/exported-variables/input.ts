// In CommonJS and in namespaces, an exported variable becomes a property.
import { remote } from '../../support/remote';

export const base = 10;
export let count = 1;
count += 1;
export namespace Space {
  export const inner = 5;
  export function add(n: number) { return n + inner + base; }
}
export const main = () => remote((n: number) => Space.add(n) + count, 1);
