// at: 7:33
// chain: buffer: SharedArrayBuffer
import { broadcast } from '../../support';

const buffer = new SharedArrayBuffer(2);
export const main = async () => {
  const value = await broadcast(buffer);
  return value;
};
