// applies: send its content as plain data
// gives: "abc"
import { broadcast } from '../../support';

const blob = new Blob(['abc']);
export const main = async () => {
  const value = await broadcast(await blob.text());
  return value;
};
