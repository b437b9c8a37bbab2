import { getHeapStatistics, setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

const LARGE_GROWTH = 150 * 2 ** 20;

const heapSize = (): number => getHeapStatistics().used_heap_size;

function collectGarbage(): void {
  if (globalThis.gc) return void globalThis.gc();
  try {
    setFlagsFromString('--expose-gc');
    const collect = runInNewContext('gc') as () => void;
    setFlagsFromString('--no-expose-gc');
    collect();
  } catch {
    // Another runtime has no such flag, and only memory is at stake.
  }
}

/**
 * V8 lets a heap grow to several times what was alive at its last full collection. After a large analysis, the host's
 * garbage would pile up on ours until then.
 */
export function collectingAfter<T>(work: () => T): T {
  const before = heapSize();
  const result = work();
  if (heapSize() - before > LARGE_GROWTH) collectGarbage();
  return result;
}
