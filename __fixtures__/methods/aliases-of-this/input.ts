// An alias, a destructuring, `bind` and `call` all keep `this` narrowed.
import { Socket } from 'node:net';
import { remote } from '../../support/remote';

class Job {
  link = new Socket();
  k = 3;
  cfg = { a: 1, deep: { b: 2 }, link: new Socket() };
  scale(xs: number[]) {
    const self = this;
    return xs.map(function (x) {
      return x * self.k;
    });
  }
  pick() {
    const {
      a,
      deep: { b },
    } = this.cfg;
    const cfg = this.cfg;
    return a + b + cfg.a;
  }
  one(x: number) {
    return x + this.k;
  }
  run() {
    return remote(() => [this.scale([1, 2]), this.pick(), [1].map(this.one.bind(this)), this.one.call(this, 5)]);
  }
}

export const main = () => new Job().run();
