// What the main thread and a pool's threads say to each other.

export interface ThreadData {
  /** Where packages resolve from. */
  root: string;
  /** A `BroadcastChannel` that carries the id of each call that has ended. */
  channel: string;
}

/** What the tasks of one call share. Its memory is shared too, so sending it with each task copies nothing. */
export interface ThreadCall {
  id: number;
  captures?: Uint8Array;
  /** Its one element turns 1 when the call has ended. */
  ended: Int32Array;
}

export interface ThreadTask {
  call: ThreadCall;
  task: Uint8Array;
}

export type ThreadReply = Uint8Array | 'never-settles';
