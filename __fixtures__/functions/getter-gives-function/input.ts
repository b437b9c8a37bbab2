// Which function runs is known only on the worker, and it still finds `this.k`.
import { remote } from '../../support/remote';

function scaled(this: { k: number }, n: number) {
  return n * this.k;
}

class Job {
  k = 4;
  get step() {
    return scaled;
  }
  strategy: (this: Job, n: number) => number = function (n) {
    return n;
  };
  choose() {
    this.strategy = scaled;
  }
  run() {
    return remote(() => this.step(2));
  }
  swap() {
    return remote(() => {
      this.choose();
      return this.strategy(3);
    });
  }
}

export const main = async () => [await new Job().run(), await new Job().swap()];
