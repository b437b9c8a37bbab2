// What a page and its Web Workers say to each other. Shipped code may post messages of its own, so ours have a key,
// or are the text of `short-form.ts`.
import type { Parcel } from '../work/engine';
import type { Request, Response } from '../work/thread';

export interface ToWorker {
  enclose: Request | 'interrupt';
  /** The page has to know what is running while the worker is too busy to be asked. */
  isTimed?: boolean;
}

export type Report =
  | { kind: 'ready' }
  | { kind: 'response'; response: Response }
  | { kind: 'value'; value: Parcel }
  /** With no index, the slot is at rest. */
  | { kind: 'slot'; slot: number; index?: number }
  /** `slots` has the index of each item that was under way. */
  | { kind: 'died'; reason: string; slots: (number | undefined)[] };

export interface FromWorker {
  enclose?: Report;
}

/** What the two sides use of a `Worker` and of its global scope. The DOM's types are not this package's to need. */
export interface Port<In, Out> {
  postMessage(message: Out, transfer?: object[]): void;
  addEventListener(type: 'message', listener: (event: { data: In }) => void): void;
  addEventListener(type: 'error' | 'messageerror', listener: (event: { message?: string }) => void): void;
}

export interface WebWorker extends Port<FromWorker | string | null | undefined, ToWorker | string> {
  terminate(): void;
}
