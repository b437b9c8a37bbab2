// Just enough of Spark's shape to state its classic failures. ../enclose.config.json declares the operators.
import { pack } from 'enclose-ts';
import { submit } from './remote';

export class Rdd<T> {
  constructor(private calls: unknown[][], private stages: Uint8Array[]) {}

  map<U>(fn: (item: T) => U): Rdd<U> {
    return new Rdd<U>(this.calls, [...this.stages, pack(fn)]);
  }

  async count(): Promise<number> {
    return (await submit(this.stages, this.calls, true))[0] as number;
  }

  async collect(): Promise<T[]> {
    return (await submit(this.stages, this.calls)) as T[];
  }

  async groupByKey(): Promise<Map<unknown, unknown[]>> {
    const groups = new Map<unknown, unknown[]>();
    for (const [key, value] of (await submit(this.stages, this.calls)) as [unknown, unknown][]) {
      groups.set(key, [...(groups.get(key) ?? []), value]);
    }
    return groups;
  }
}

export class Context {
  parallelize<T>(items: T[]): Rdd<T> {
    return new Rdd<T>(items.map((item) => [item]), []);
  }

  broadcast<T>(value: T): { value: T } {
    return { value };
  }
}

export const sc = new Context();
