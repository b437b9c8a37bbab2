import { remote } from '../../support/remote';

const apply = (job: Job, n: number) => job.onItem!(n);
class Job {
  onItem?: (n: number) => number;
  run() { return remote((n: number) => apply(this, n), 1); }
}

class Bound {
  size = 2;
  constructor() { for (const name of ['scale']) (this as any)[name] = (this as any)[name].bind(this); }
  scale(n: number) { return n * this.size; }
}

class Settings { static size = 7; static read() { return 0; } }
Object.assign(Settings, { read: function (this: typeof Settings) { return +Object.isFrozen(this) + this.size; } });

export async function main() {
  const job = new Job();
  job.onItem = (n) => n + 1;
  const bound = new Bound();
  return [await job.run(), await remote(() => { const { scale } = bound; return [scale(2), Settings.read()]; })];
}
