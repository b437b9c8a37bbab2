// Node ends a program whose event loop has nothing left to do, even if a promise is pending. A pool's thread never
// gets there, because Piscina's ports keep its loop alive. So they are let go of while a task waits.
// `process.getActiveResourcesInfo` could not tell instead: it leaves out libuv's thread pool, as in `crypto.scrypt`.
import { MessagePort, parentPort } from 'node:worker_threads';

/** Leaves time for what does not hold the loop, such as the timer of `AbortSignal.timeout`. */
const PATIENCE_MS = 2000;
/** A loop that empties this soon after the wait was not woken during it. */
const AT_ONCE_MS = 100;

/**
 * Piscina does not expose the port of its tasks, but listens to it between loading our script and the first task.
 * Gives the function that stops looking, and gives the ports.
 */
export function findPorts(): () => MessagePort[] {
  const ports = parentPort ? [parentPort] : [];
  const { prototype } = MessagePort;
  const own = Object.getOwnPropertyDescriptor(prototype, 'on');
  const { on } = prototype;
  function noting(this: MessagePort, ...args: unknown[]): unknown {
    ports.push(this);
    return Reflect.apply(on, this, args);
  }
  Object.defineProperty(prototype, 'on', { value: noting, configurable: true, writable: true });
  return () => {
    if (own) Object.defineProperty(prototype, 'on', own);
    else Reflect.deleteProperty(prototype, 'on');
    return ports;
  };
}

/** Calls `giveUp` once nothing is left in this thread that could settle a task. Gives the function that stops watching. */
export function watchForStuck(ports: MessagePort[], giveUp: () => void): () => void {
  let timer: NodeJS.Timeout | undefined;
  let waitedUntil = -Infinity;
  const onEmptyLoop = (): void => {
    if (performance.now() - waitedUntil < AT_ONCE_MS) giveUp();
    else timer = setTimeout(() => (waitedUntil = performance.now()), PATIENCE_MS);
  };

  process.on('beforeExit', onEmptyLoop);
  for (const port of ports) port.unref();
  return () => {
    for (const port of ports) port.ref();
    process.off('beforeExit', onEmptyLoop);
    clearTimeout(timer);
  };
}
