// at: 15:56
// chain: this.save → this.store.put → this.store.log: WriteStream
import { createWriteStream } from 'node:fs';
import { devNull } from 'node:os';
import { pool } from '../../support';

class Store {
  log = createWriteStream(devNull);
  put(row: string) { return this.log.write(row); }
}

class Job {
  store = new Store();
  save(row: string) { return this.store.put(row); }
  run(rows: string[]) { return pool.map(rows, (row) => this.save(row)); }
}

export const main = () => new Job().run(['a', 'b']);
