import { remote } from '../../support/remote';

namespace Counter {
  export const step = 2;
  export function next(n: number) {
    return n + step;
  }
}

namespace Counter {
  export const twice = (n: number) => Counter.next(Counter.next(n));
}

function make() {
  return 1;
}

namespace make {
  export const extra = () => 2;
}

export const main = () => remote(() => [Counter.twice(1), make(), make.extra(), Object.keys(Counter)]);
