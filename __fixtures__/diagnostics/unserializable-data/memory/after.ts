// applies: new Uint8Array(buffer).slice()
// gives: 2
import { broadcast } from '../../support';

const buffer = new SharedArrayBuffer(2);
export const main = async () => {
  const value = await broadcast(new Uint8Array(buffer).slice());
  return value.length;
};
