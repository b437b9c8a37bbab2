// What the main thread and a pool's threads say to each other, through Piscina.
import type { Request, Response } from '../work/thread';
import type { Environment } from './environment';

export interface ThreadData {
  /** Where packages resolve from. */
  root: string;
  sharesMemory: boolean;
}

export interface ThreadTask {
  request: Request;
  /** The memory of an `Activity`, when it is new to the thread. */
  activity?: SharedArrayBuffer;
  isTimed?: boolean;
  /** The sender's variables, or `true` for those that the thread was last given. */
  environment?: Environment | true;
}

export interface ThreadReply {
  /** Absent if the closure's promise can never settle. */
  response?: Response;
  /** How many values were sent as messages. They take another port, so they may arrive after this. */
  emitted: number;
}
