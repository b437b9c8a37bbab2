// applies: Symbol.for(
// gives: true
import { broadcast } from '../../support';

const TAG = Symbol.for('tag');
export const main = async () => {
  const value = await broadcast(TAG);
  return value === TAG;
};
