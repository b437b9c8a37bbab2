import { Socket } from 'node:net';
import { remote } from '../../support/remote';

class Job {
  link = new Socket();
  k = 2;
  step(n: number) {
    return n + this.k;
  }
  run() {
    return remote((n: number) => this.step(n), 1);
  }
}

export async function main() {
  const [plain, arrow, own] = [new Job(), new Job(), new Job()];
  const extra = 100;
  arrow.step = (n) => n + extra;
  own.step = function (n) {
    return n * this.k * 10;
  };
  return [await plain.run(), await arrow.run(), await own.run()];
}
