// applies: send the value itself
// gives: 1
import { broadcast } from '../../support';

export const main = async () => {
  const value = await broadcast(new Set<object>([{}]));
  return value.size;
};
