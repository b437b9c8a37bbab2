import { remote } from '../support/remote';
import { configure, price } from './lib';
export function main() {
  configure(3);
  return remote((n: number) => price(n), 2);
}
