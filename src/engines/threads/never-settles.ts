// Node ends a program whose event loop has nothing left to do, even if a promise is pending. A pool's thread never
// gets there, because Piscina's ports keep its loop alive. So they are let go of while a task waits.
// `process.getActiveResourcesInfo` could not tell instead: it leaves out libuv's thread pool, as in `crypto.scrypt`.
import { MessagePort } from 'node:worker_threads';

/** Leaves time for what does not hold the loop, such as the timer of `AbortSignal.timeout`. */
const PATIENCE_MS = 2000;
/** A loop that empties this soon after the wait was not woken during it. */
const AT_ONCE_MS = 100;

/** Piscina does not expose its port. Before the first task, every port in the thread is ours, its own or Node's. */
export function findPorts(): MessagePort[] {
  const handles = (process as { _getActiveHandles?(): unknown[] })._getActiveHandles?.() ?? [];
  return handles.filter((handle) => handle instanceof MessagePort);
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
