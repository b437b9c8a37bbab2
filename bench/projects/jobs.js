// A generated project: each file has a class that holds a socket and ships ten closures that use `this`.
const { createScratch } = require('./scratch');

const CLOSURES_PER_FILE = 10;

/** Expressions over `row`, by what they reach: fields, a path, methods, a getter, a helper in another file. */
const BODIES = [
  (n) => `row.value * this.scale + ${n}`,
  (n) => `this.label + row.name + ${n}`,
  (n) => `this.weigh(row.value) + ${n}`,
  (n) => `clamp(row.value + ${n}, this.limits.low, this.limits.high)`,
  (n) => `this.describe(row).length * this.span + ${n}`,
];

const SHARED = `export interface Row {
  name: string;
  value: number;
}

export function clamp(value: number, low: number, high: number): number {
  return Math.min(high, Math.max(low, value));
}
`;

const MAIN = `import { createPool } from 'enclose-ts/threads';
import { Job0 } from './job-0';

const local = { map: async (items: unknown[], fn: (item: unknown) => unknown) => items.map(fn), close() {} };

async function resultsOn(pool: any): Promise<unknown[]> {
  const job: any = new Job0(pool, 3, 'job');
  const rows = [{ name: 'a', value: 2 }, { name: 'b', value: 500 }];
  const results = await Promise.all(Array.from({ length: ${CLOSURES_PER_FILE} }, (_, n) => job['step' + n](rows)));
  await pool.close();
  return results;
}

Promise.all([createPool({ threads: 1 }), local].map(resultsOn)).then((both) => console.log(JSON.stringify(both)));
`;

function jobSource(index, { worklets = false, edit = 0 } = {}) {
  const steps = Array.from({ length: CLOSURES_PER_FILE }, (_, step) => {
    const body = BODIES[step % BODIES.length](index * CLOSURES_PER_FILE + step + edit);
    return `
  step${step}(rows: Row[]) {
    return this.pool.map(rows, (row) => ${worklets ? `{ 'worklet'; return ${body}; }` : body});
  }
`;
  });
  return `import { Socket } from 'node:net';
import type { Pool } from 'enclose-ts/threads';
import { clamp, type Row } from './shared';

export class Job${index} {
  private socket = new Socket();
  private limits = { low: 0, high: ${100 + index} };

  constructor(private pool: Pool, private scale: number, private label: string) {}

  get span(): number {
    return this.limits.high - this.limits.low;
  }

  weigh(value: number): number {
    return value * this.scale + ${index};
  }

  describe(row: Row): string {
    return this.label + ':' + row.name + '=' + this.weigh(row.value);
  }

  report(text: string): void {
    this.socket.write(text);
  }
${steps.join('')}}
`;
}

/** `worklets` adds the directive by which that plugin finds its closures. */
function createJobs({ files, worklets }) {
  const jobs = Array.from({ length: files }, (_, index) => [`src/job-${index}.ts`, jobSource(index, { worklets })]);
  return createScratch({ ...Object.fromEntries(jobs), 'src/shared.ts': SHARED, 'src/main.ts': MAIN });
}

module.exports = { CLOSURES_PER_FILE, createJobs, jobSource };
