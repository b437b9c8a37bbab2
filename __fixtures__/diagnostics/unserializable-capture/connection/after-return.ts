// applies: return the data, and use it on the sender
// gives: [true,true]
import { createWriteStream } from 'node:fs';
import { devNull } from 'node:os';
import { pool } from '../../support';

class Store {
  log = createWriteStream(devNull);
  put(row: string) { return this.log.write(row); }
}

class Job {
  store = new Store();
  async run(rows: string[]) {
    const lines = await pool.map(rows, (row) => `${row}\n`);
    return lines.map((line) => this.store.put(line));
  }
}

export const main = () => new Job().run(['a', 'b']);
