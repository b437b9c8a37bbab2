import { Socket } from 'node:net';
import { remote } from '../../support/remote';

const config = { size: 2, link: new Socket() };

class Job {
  link = new Socket();
  factor = 3;
  scale(n: number) { return n * this.factor; }
  run() {
    return remote(({ size } = config, { given = config }: { given?: typeof config } = {}) =>
      [size, given.size].map(function (this: Job, n: number) { return this.scale(n) + this.factor; }.bind(this)));
  }
}

export const main = () => new Job().run();
