// at: 6:33
// chain: new WeakRef(…): WeakRef<Set<object>>
import { broadcast } from '../../support';

export const main = async () => {
  const value = await broadcast(new WeakRef(new Set<object>([{}])));
  return value;
};
