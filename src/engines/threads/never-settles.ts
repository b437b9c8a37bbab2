// Node ends a program whose event loop has nothing left to do, even if a promise is pending. A pool's thread never
// gets there, because Piscina's ports keep its loop alive. So they are let go of while a task runs.
import { MessagePort } from 'node:worker_threads';

/** Leaves time for what does not hold the loop, such as the timer of `AbortSignal.timeout`. */
const PATIENCE_MS = 2000;
/** A loop that empties this soon after the wait was not woken during it. */
const AT_ONCE_MS = 100;

let ports: MessagePort[] | undefined;

/** Piscina does not expose its port. Before the first task, every port in the thread is its own or Node's. */
function findPorts(): MessagePort[] {
  const handles = (process as { _getActiveHandles?(): unknown[] })._getActiveHandles?.() ?? [];
  return handles.filter((handle) => handle instanceof MessagePort);
}

/** Gives `null` once nothing is left in this thread that could settle the task. */
export async function unlessStuck<T>(task: () => Promise<T>): Promise<T | null> {
  ports ??= findPorts();
  let timer: NodeJS.Timeout | undefined;
  let waitedUntil = -Infinity;
  let giveUp: (nothing: null) => void;
  const onEmptyLoop = (): void => {
    if (performance.now() - waitedUntil < AT_ONCE_MS) giveUp(null);
    else timer = setTimeout(() => (waitedUntil = performance.now()), PATIENCE_MS);
  };

  process.on('beforeExit', onEmptyLoop);
  for (const port of ports) port.unref();
  try {
    return await new Promise<T | null>((resolve, reject) => {
      giveUp = resolve;
      task().then(resolve, reject);
    });
  } finally {
    for (const port of ports) port.ref();
    process.off('beforeExit', onEmptyLoop);
    clearTimeout(timer);
  }
}
