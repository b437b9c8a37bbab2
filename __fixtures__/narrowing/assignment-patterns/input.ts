// Every form of assignment reaches the variables that the functions share.
import { remote } from '../../support/remote';

let a = 1,
  b = 2,
  f = () => 1,
  value = 0;
function change() {
  ({ a, b = 5 } = { a: 7 } as { a: number; b?: number });
  [a, b] = [b, a];
  f = function (this: unknown) {
    return this === undefined ? 2 : 3;
  };
  for (value of [4]);
  return { a, b, value };
}

export const main = () => remote(() => [change(), f(), typeof a, { a }]);
