// at: 7:33
// chain: argument → .tag: symbol
import { broadcast } from '../../support';

const TAG = Symbol('tag');
export const main = async () => {
  const value = await broadcast({ tag: TAG } as const);
  return value;
};
