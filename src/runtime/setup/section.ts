// The set-up in a payload. It stands before the payload's own nodes, so a worker applies it before it rebuilds them.
import type { Subject } from '../journal/subjects';

/** The part with this index in the section, and the index among the values that it shares. */
export type SharedIndex = [part: number, value: number];

/** One step, packed by itself so that a worker can recognise it in every payload that carries it. */
export interface Part {
  /** Of its content. Two senders that did the same have the same. */
  id: string;
  /** An index into the subjects. The decorations of a class have none, and no set-up can conflict with them. */
  subject?: number;
  slot?: string;
  at: string;
  label: string;
  /** If the worker cannot do it, it warns and goes on. */
  isOptional?: boolean;
  /** Absent if the step shares variables with the packed value, and so travels beside that. */
  bytes?: Uint8Array;
  /** The values of earlier parts that it refers to. */
  refers: SharedIndex[];
}

export interface Section {
  /** `origin` is the realm that did the set-up, where the sender only passes it on. */
  subjects: (Subject & { origin?: string })[];
  parts: Part[];
}

/** 128 bits, which tell steps apart. It need not resist an attacker, who could send code anyway. */
export function digest(bytes: Uint8Array | string): string {
  const state = [0xdeadbeef, 0x41c6ce57, 0x9e3779b9, 0x7f4a7c15];
  const primes = [2654435761, 1597334677, 2246822507, 3266489909];
  for (let index = 0; index < bytes.length; index++) {
    const unit = typeof bytes === 'string' ? bytes.charCodeAt(index) : bytes[index];
    for (let lane = 0; lane < 4; lane++) {
      const mixed = Math.imul(state[lane] ^ unit, primes[lane]);
      state[lane] = mixed ^ (mixed >>> 15);
    }
  }
  return state.map((word) => (word >>> 0).toString(36)).join('');
}
