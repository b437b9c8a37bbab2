// One thread, as `LocalEngine` sees it, and what the two say to each other. `serve.ts` is the thread's own side.
import { isShared } from '../../runtime/marking/transfer';
import type { Parcel, SharedValue, Terms } from './engine';

/** The changes to the shared values that a thread holds. */
export interface Lending {
  added: SharedValue[];
  dropped: string[];
}

export type Request =
  /** A thread is sent the captures of a call with its first task. A call that has none is not named. */
  | { kind: 'run'; call?: number; captures?: Parcel; task: Parcel; terms: Terms; lending?: Lending }
  /** Starts a generator. It and `resume` yield up to `count` values. */
  | { kind: 'iterate'; task: Parcel; count: number; lending?: Lending }
  | { kind: 'resume'; count: number }
  | { kind: 'return' }
  /** The one request that may come while another is under way. */
  | { kind: 'forget'; call: number };

export interface Response {
  /** Absent while a generator has more to yield. */
  outcome?: Parcel;
  /** The thread's set-up does not fit the task, which has not run. Here are the buffers that were moved with it. */
  misfit?: { memory?: ArrayBufferLike[] };
  /** Some of the task's work is still going on, so the thread must be stopped. */
  isSpent?: boolean;
}

export interface RunningItem {
  index: number;
  /** How long it has run. Needed only for a task with a timeout. */
  ms: number;
}

export interface Asking {
  /** For the message's transfer list. */
  moved?: ArrayBuffer[];
  /** The most items that will run at once. */
  slots?: number;
  /** Whether `running` has to give times. */
  isTimed?: boolean;
  /** Gets each value that the thread emits, before the response. */
  onValue?(value: Parcel): void;
  /** What the engine's `open` was given, for this kind of thread alone. */
  ambient?: unknown;
}

export interface Thread {
  /** False once it has died, or must be replaced for another reason. */
  readonly isUsable: boolean;
  /** Whether `ask` would take these buffers from their owner before it returns. */
  movesAtOnce?(buffers: ArrayBuffer[]): boolean;
  /** Rejects with the cause if the thread dies or is stopped. A `PoolError` is passed on as it is. */
  ask(request: Request, asking: Asking): Promise<Response>;
  /** Sends a request that has no response worth waiting for. */
  tell(request: Request): void;
  /** The items between `begin` and `rest`. It must work while the thread is busy, and after its death. */
  running(): RunningItem[];
  /** Makes `ended()` true on the thread, for the request under way. */
  interrupt(): void;
  stop(): Promise<void>;
}

/** What a thread's script provides for each request. */
export interface ThreadHooks {
  /** Whether nobody waits for the outcome any more. */
  ended(): boolean;
  /** An item starts in this slot, in place of the slot's last one. */
  begin(slot: number, index: number): void;
  rest(slot: number): void;
  /** Sends a value at once, moving `movedIn(value)`. The generator may be busy for long after it. */
  emit(value: Parcel): void;
}

/** The transfer list for a parcel. */
export const movedIn = (parcel?: Pick<Parcel, 'memory'>): ArrayBuffer[] =>
  parcel?.memory?.filter((buffer): buffer is ArrayBuffer => !isShared(buffer)) ?? [];
