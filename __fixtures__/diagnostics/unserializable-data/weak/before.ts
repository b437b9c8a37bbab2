// at: 6:33
// chain: new WeakSet(…): WeakSet<object>
import { broadcast } from '../../support';

export const main = async () => {
  const value = await broadcast(new WeakSet<object>([{}]));
  return value;
};
