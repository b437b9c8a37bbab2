// After a bare `unpack`, nothing says when its function is called. So the function itself sees to its set-up.
import { guardedFunctions } from '../../marking/guarded';
import { store } from '../../marking/store';
import type { Opened } from './open';

export function guarded({ value, restoreSetup }: Opened): unknown {
  if (typeof value !== 'function' || !restoreSetup || !store.markOf(value)) return value;
  const guard = new Proxy(value, {
    apply(target, self, args) {
      restoreSetup();
      return Reflect.apply(target, self, args);
    },
  });
  guardedFunctions.set(guard, value);
  return guard;
}
