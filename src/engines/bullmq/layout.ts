// Where things are in Redis. A job's id is `<sender>.<call>.<task>`, so its signature also vouches for
// which captures it runs with and where its outcome goes.

/** How often each side renews its keys and looks at the other's. */
export const TICK_MS = 1000;
/** How long the keys of a sender that has gone away remain. */
export const SENDER_LEASE_MS = 60_000;
export const WORKER_LEASE_MS = 3 * TICK_MS;

export const callId = (sender: string, call: number): string => `${sender}.${call}`;
/** Small calls that cannot be aborted are the tasks of one call, a bundle, which spares each the upkeep of a key. */
export const bundleId = (sender: string, call: number): string => `${sender}.bundle${call}`;
export const isBundle = (call: string): boolean => call.includes('.bundle');
export const jobId = (call: string, task: number): string => `${call}.${task}`;

export function parseJobId(id: string): { sender: string; call: string; task: number } {
  const [sender, call, task] = id.split('.');
  return { sender, call: `${sender}.${call}`, task: Number(task) };
}

export interface Keys {
  /** A hash with the call's captures. While it exists, the call is wanted. */
  call(id: string): string;
  callOf(job: string): string;
  /** A hash with a value that was given to `pool.share`. */
  shared(id: string): string;
  /** Which run of a generator's job is the latest, and what its sender has got of it. */
  run(job: string): string;
  receipt(job: string): string;
  /** A stream. BullMQ's events would not do: they go to every sender, and keep results after their jobs are gone. */
  outcomes(sender: string): string;
  /** Exists while some worker is alive. BullMQ's list of workers needs CLIENT LIST, which hosted Redis may forbid. */
  workers: string;
}

export function keysOf(queue: string): Keys {
  const prefix = `bull:${queue}:`;
  const call = (id: string): string => `${prefix}enclose:call:${id}`;
  return {
    call,
    callOf: (job) => call(parseJobId(job).call),
    shared: (id) => `${prefix}enclose:shared:${id}`,
    run: (job) => `${prefix}enclose:run:${job}`,
    receipt: (job) => `${prefix}enclose:receipt:${job}`,
    outcomes: (sender) => `${prefix}enclose:outcomes:${sender}`,
    workers: `${prefix}enclose:workers`,
  };
}
