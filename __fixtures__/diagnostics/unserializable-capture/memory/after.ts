// applies: new Uint8Array(buffer).slice()
// gives: 7
import { pool } from '../../support';

const buffer = new SharedArrayBuffer(2);
new Uint8Array(buffer).fill(7);
const bytes = new Uint8Array(buffer).slice();
export const main = () => pool.run(() => bytes[1]);
