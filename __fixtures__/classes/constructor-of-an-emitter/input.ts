import { EventEmitter } from 'node:events';
import { remote } from '../../support/remote';

class Job extends EventEmitter {
  run() { return remote(() => [typeof this.constructor.name, this instanceof Job]); }
}

export const main = () => new Job().run();
