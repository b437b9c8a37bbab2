import { createHash } from 'node:crypto';
import { Socket } from 'node:net';
import * as path from 'node:path';
import { threadId } from 'node:worker_threads';
import Decimal from 'decimal.js';
import { chunk } from 'lodash';
import * as workerpool from 'workerpool';
import { shout } from 'esm-only';
import { report } from './report';
import { compare } from './values';

const pool = workerpool.pool({ maxWorkers: 1, workerType: process.argv[2] as 'thread' | 'process' });

class Hasher {
  readonly socket = new Socket();
  #salt = 'salt';
  hash(text: string): string {
    return createHash('sha1')
      .update(this.#salt + text)
      .digest('hex');
  }
  async compare(text: string): Promise<unknown> {
    return { local: this.hash(text), shipped: await pool.exec((input: string) => this.hash(input), [text]) };
  }
}

const size = 2;
const senderPid = process.pid;

void report({
  method: () => new Hasher().compare('text'),
  values: () => compare((closure) => pool.exec(closure)),
  packages: () =>
    pool.exec(() => [chunk([1, 2, 3], size), new Decimal(0.1).plus(0.2).toString(), path.posix.join('a', 'b')]),
  esmPackage: () => pool.exec(() => shout('a'.repeat(size))),
  place: () => pool.exec(() => ({ otherProcess: process.pid !== senderPid, otherThread: threadId !== 0 })),
  byName: () => pool.exec('methods'),
  receiver: () =>
    pool.exec(function (this: { worker: { addAbortListener: unknown } }) {
      return [size, typeof this.worker.addAbortListener];
    }),
  error: () =>
    pool.exec(() => {
      throw new Error(`size ${size}`);
    }),
}).finally(() => pool.terminate());
