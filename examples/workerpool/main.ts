// A miner searches for hashes on workerpool's threads, with a method that uses a Node built-in.
import { createHash } from 'node:crypto';
import { Socket } from 'node:net';
import * as workerpool from 'workerpool';

class Miner {
  readonly peer = new Socket(); // Cannot travel, and does not need to.
  private readonly pool = workerpool.pool();

  constructor(private readonly prefix: string) {}

  private nonceFor(block: string): number {
    for (let nonce = 0; ; nonce++) {
      const hash = createHash('sha256').update(`${block}:${nonce}`).digest('hex');
      if (hash.startsWith(this.prefix)) return nonce;
    }
  }

  async mine(blocks: string[]): Promise<number[]> {
    try {
      return await Promise.all(blocks.map((block) => this.pool.exec(() => this.nonceFor(block))));
    } finally {
      await this.pool.terminate();
    }
  }
}

void new Miner('000').mine(['one', 'two', 'three']).then((nonces) => console.log(`Nonces: ${nonces.join(', ')}`));
