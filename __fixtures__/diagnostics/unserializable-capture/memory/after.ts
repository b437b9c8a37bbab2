// applies: new Uint8Array(buffer).slice()
// gives: 7
import { evaluate } from '../../support';

const buffer = new SharedArrayBuffer(2);
new Uint8Array(buffer).fill(7);
const bytes = new Uint8Array(buffer).slice();
export const main = () => evaluate(() => bytes[1]);
