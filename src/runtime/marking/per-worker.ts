import { randomId } from './random-id';
import { sharedValue, store } from './store';

export interface PerWorker<T> {
  get(): T;
}

/** The name of the global map from ids to the values that this worker has built. `toSource` writes it too. */
export const BUILT_VALUES = 'enclose-ts.per-worker.1';

function createGetter<T>(id: string, create: () => T, build: () => T): () => T {
  let built: [T] | undefined;
  const get = (): T => (built ??= [build()])[0];
  store.stamp(get, { kind: 'per-worker', id, create });
  return get;
}

/** The `get` of a value that is declared here. It is kept for no longer than its handle is. */
export function declarePerWorker<T>(create: () => T): () => T {
  return createGetter(randomId(), create, create);
}

/** The `get` of a value that came in a payload. All payloads that name the id share the value. */
export function receivePerWorker(id: string, create: () => unknown): () => unknown {
  return createGetter(id, create, () => {
    const values = sharedValue(BUILT_VALUES, () => new Map<string, unknown>());
    if (!values.has(id)) values.set(id, create());
    return values.get(id);
  });
}
