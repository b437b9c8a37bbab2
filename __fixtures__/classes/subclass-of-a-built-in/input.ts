// A method is detached from an EventEmitter, and another is constructed on the worker.
import { EventEmitter } from 'node:events';
import { remote } from '../../support/remote';

class Job extends EventEmitter {
  k = 2;
  twice(n: number) {
    return n * this.k;
  }
  run() {
    return remote(() => this.twice(2));
  }
}

class Bus extends EventEmitter {
  got = 0;
  constructor() {
    super();
    this.on('x', (n) => (this.got = n));
  }
}

export const main = async () => [
  await new Job().run(),
  await remote(() => {
    const bus = new Bus();
    bus.emit('x', 3);
    return bus.got;
  }),
];
