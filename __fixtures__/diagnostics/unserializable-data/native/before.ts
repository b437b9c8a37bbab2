// at: 7:33
// chain: blob: Blob
import { broadcast } from '../../support';

const blob = new Blob(['abc']);
export const main = async () => {
  const value = await broadcast(blob);
  return value;
};
