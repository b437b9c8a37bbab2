// at: 7:57
// chain: buffer: SharedArrayBuffer
import { evaluate } from '../../support';

const buffer = new SharedArrayBuffer(2);
new Uint8Array(buffer).fill(7);
export const main = () => evaluate(() => new Uint8Array(buffer)[1]);
