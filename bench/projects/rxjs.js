// The published source of rxjs, as if it were the user's own.
const fs = require('node:fs');
const path = require('node:path');
const { createScratch } = require('./scratch');

const RXJS = path.join(__dirname, '../node_modules/rxjs');

/** Five closures, three of which take code of rxjs with them. */
const MAIN = `import { Socket } from 'node:net';
import { createPool, type Pool } from 'enclose-ts/threads';
import { identity, pipe, Subject } from './index';
import { isFunction } from './internal/util/isFunction';

class Readings {
  private socket = new Socket();
  private updates = new Subject<number>();

  constructor(private pool: Pool, private gain: number, private unit: string) {}

  format(value: number): string {
    return value.toFixed(1) + this.unit;
  }

  all(values: number[]) {
    return Promise.all([
      this.pool.map(values, (value) => value * this.gain),
      this.pool.map(values, (value) => this.format(value)),
      this.pool.map(values, (value) => identity(value) + this.gain),
      this.pool.map(values, (value) => isFunction(value) || this.unit),
      this.pool.map(values, (value) => pipe((x: number) => x + 1, (x) => x * this.gain)(value)),
    ]);
  }
}

const local = { map: async (items: unknown[], fn: (item: unknown) => unknown) => items.map(fn), close() {} };

async function resultsOn(pool: any): Promise<unknown[]> {
  const results = await new Readings(pool, 3, 'V').all([1, 2.5]);
  await pool.close();
  return results;
}

Promise.all([createPool({ threads: 1 }), local].map(resultsOn)).then((both) => console.log(JSON.stringify(both)));
`;

function createRxjs({ closures = false } = {}) {
  const read = (file) => fs.readFileSync(path.join(RXJS, file));
  const sources = fs.readdirSync(path.join(RXJS, 'src'), { recursive: true }).filter((file) => file.endsWith('.ts'));
  return createScratch({
    ...Object.fromEntries(sources.map((file) => [`src/${file}`, read(`src/${file}`)])),
    'tsconfig.json': read('tsconfig.json'),
    ...(closures && { 'src/main.ts': MAIN }),
  });
}

module.exports = { createRxjs };
