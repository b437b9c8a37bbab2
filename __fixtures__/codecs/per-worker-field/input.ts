// `enclose` and `perWorker` read `this.url` when they are packed, after it has changed.
import { Socket } from 'node:net';
import { enclose, perWorker } from 'enclose-ts';
import { remote } from '../../support/remote';

class Job {
  conn = perWorker(() => ({ link: new Socket(), url: this.url, calls: [] as number[] }));
  url: string;
  constructor(url: string) {
    this.url = url;
  }
  run() {
    const f = enclose(() => this.url);
    this.url += '!';
    return Promise.all([remote(() => this.conn.get().calls.push(1) + this.conn.get().url), remote(f)]);
  }
}

export const main = () => new Job('u').run();
