// The shared values that a thread holds.
import { unpackTracked } from '../../runtime/internal';
import type { Parcel } from './engine';
import { lock } from './share';
import type { Lending } from './thread';

export class Borrowed {
  /** The objects of each value, or its parcel until a task needs them. */
  private readonly values = new Map<string, Parcel | object[]>();

  update({ added, dropped }: Lending): void {
    for (const id of dropped) this.values.delete(id);
    for (const value of added) this.values.set(value.id, value);
  }

  /** All that the parcel's bytes name by place: the shared objects, with its buffers in the places between. */
  async memoryOf({ memory = [], loans = [] }: Parcel): Promise<object[]> {
    const places: object[] = [];
    for (const { id, objects } of loans) {
      const all = await this.objectsOf(id);
      for (const [place, index] of objects) places[place] = all[index];
    }
    let free = 0;
    for (const buffer of memory) {
      while (places[free]) free++;
      places[free] = buffer;
    }
    return places;
  }

  private async objectsOf(id: string): Promise<object[]> {
    const held = this.values.get(id)!;
    if (Array.isArray(held)) return held;
    const { value } = await unpackTracked(held.bytes, { memory: await this.memoryOf(held) });
    const { objects } = value as { objects: object[] };
    lock(objects);
    this.values.set(id, objects);
    return objects;
  }
}
