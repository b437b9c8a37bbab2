// applies: open it on the worker
// gives: [true,true]
import { createWriteStream } from 'node:fs';
import { devNull } from 'node:os';
import { perWorker } from 'enclose-ts';
import { pool } from '../../support';

class Store {
  log = createWriteStream(devNull);
  put(row: string) { return this.log.write(row); }
}

class Job {
  store = perWorker(() => new Store());
  save(row: string) { return this.store.get().put(row); }
  run(rows: string[]) { return pool.map(rows, (row) => this.save(row)); }
}

export const main = () => new Job().run(['a', 'b']);
