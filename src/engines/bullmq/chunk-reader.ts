// The sender's side of a generator on another machine.
import type { Reader } from '../work/engine';
import type { Chunk, Receipt } from './chunks';

export class ChunkReader {
  private receipt?: Receipt;
  private isWaiting = false;

  constructor(
    private readonly reader: Reader,
    private readonly sendReceipt: (receipt: Receipt) => void,
  ) {}

  /** A chunk out of turn is dropped. The worker sends again what the receipts do not count. */
  receive({ run, start, values }: Chunk): void {
    if (start === 0 && run !== this.receipt?.run) {
      this.receipt = { run, received: 0, granted: 0 };
      this.reader.restart();
    }
    const { receipt } = this;
    if (run !== receipt?.run || start !== receipt.received) return;
    for (const bytes of values) this.reader.receive({ bytes });
    receipt.received += values.length;
    this.acknowledge();
    if (!this.isWaiting) void this.grantWhenRead();
  }

  /** Also called now and then, since Redis may have lost the last receipt. */
  acknowledge(): void {
    if (this.receipt) this.sendReceipt(this.receipt);
  }

  private async grantWhenRead(): Promise<void> {
    this.isWaiting = true;
    await this.reader.room();
    this.isWaiting = false;
    this.receipt!.granted = this.receipt!.received;
    this.acknowledge();
  }
}
