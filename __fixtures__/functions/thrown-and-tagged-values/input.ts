import { remote } from '../../support/remote';

class Failure extends Error { toString() { return `${this.message}!`; } }
function fail() { throw new Failure('no'); }
const prefixed = ([prefix]: TemplateStringsArray, step: (n: number) => number) => (n: number) => prefix + step(n);
const label = prefixed`#${(n) => n + 1}`;

export function main() {
  try {
    return fail();
  } catch (error) {
    return remote(() => [String(error), label(1)]);
  }
}
