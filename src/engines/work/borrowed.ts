// The shared values that a thread holds.
import { unpackTracked } from '../../runtime/internal';
import type { Loan, Parcel } from './engine';
import { lock } from './share';
import type { Lending } from './thread';

export class Borrowed {
  /** The objects of each value, or its parcel until a task needs them. */
  private readonly values = new Map<string, Parcel | object[]>();

  update({ added, dropped }: Lending): void {
    for (const id of dropped) this.values.delete(id);
    for (const value of added) this.values.set(value.id, value);
  }

  /** Gives a promise to wait for, if a value that the parcel needs has yet to be unpacked. */
  prepare({ loans }: Parcel): Promise<void> | undefined {
    return loans?.some(({ id }) => !Array.isArray(this.values.get(id))) ? this.unpack(loans) : undefined;
  }

  /** All that the parcel's bytes name by place: the shared objects, with its buffers in the places between. */
  memoryOf({ memory, loans }: Parcel): object[] | undefined {
    if (!loans) return memory;
    const places: object[] = [];
    for (const { id, objects } of loans) {
      const all = this.values.get(id) as object[];
      for (const [place, index] of objects) places[place] = all[index];
    }
    let free = 0;
    for (const buffer of memory ?? []) {
      while (places[free]) free++;
      places[free] = buffer;
    }
    return places;
  }

  private async unpack(loans: Loan[]): Promise<void> {
    for (const { id } of loans) {
      const held = this.values.get(id)!;
      if (Array.isArray(held)) continue;
      await this.prepare(held);
      const { value } = await unpackTracked(held.bytes, { memory: this.memoryOf(held) });
      const { objects } = value as { objects: object[] };
      lock(objects);
      this.values.set(id, objects);
    }
  }
}
