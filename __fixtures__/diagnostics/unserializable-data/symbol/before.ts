// at: 7:33
// chain: TAG: symbol
import { broadcast } from '../../support';

const TAG = Symbol('tag');
export const main = async () => {
  const value = await broadcast(TAG);
  return value;
};
