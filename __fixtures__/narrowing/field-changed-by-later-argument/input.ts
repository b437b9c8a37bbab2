// Fields are copied once all the arguments have been evaluated.
import { remote } from '../../support/remote';

class Job {
  k = 1;
  bump() {
    return ++this.k;
  }
  run() {
    return remote((n: number) => n + this.k, this.bump());
  }
}

export const main = () => new Job().run();
