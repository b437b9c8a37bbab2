// A project with one closure of each sort: clean, warned about, ignored and rejected.

const ROTATOR = `import type { WriteStream } from 'node:fs';
import { createPool } from 'enclose-ts/threads';

const pool = createPool();

export class Rotator {
  constructor(private by: number, private tag: string, private log: WriteStream) {}
  rotate(s: string) {
    return s.slice(this.by) + s.slice(0, this.by);
  }
  run(words: string[]) {
    return pool.map(words, (w) => this.tag + this.rotate(w));
  }
}
`;

const STORE = `import { Socket } from 'node:net';

export class Store {
  socket = new Socket();
}

export function save(store: Store, row: string) {
  return store.socket.write(row);
}
`;

const JOB = `import { createPool } from 'enclose-ts/threads';
import { save, Store } from './store';

const pool = createPool();

export class Job {
  store = new Store();
  prefix = '> ';
  flush(row: string) {
    return save(this.store, this.prefix + row);
  }
  run(rows: string[]) {
    return pool.map(rows, (row) => this.flush(row));
  }
}
`;

const CLIENT = `import { createHash } from 'node:crypto';
import { pack } from 'enclose-ts';

const apiKey = process.env.API_KEY ?? '';
export const sign = () => pack((text: string) => createHash('sha256').update(apiKey + text).digest('hex'));
// enclose-ignore secret-capture
export const measure = () => pack(() => apiKey.length);
`;

const CLEAN = { 'src/rotator.ts': ROTATOR };
const MIXED = { ...CLEAN, 'src/store.ts': STORE, 'src/job.ts': JOB, 'src/client.ts': CLIENT };

module.exports = { CLEAN, MIXED, ROTATOR };
