// at: 6:53
// chain: blob: Blob
import { pool } from '../../support';

const blob = new Blob(['abc']);
export const main = () => pool.map([1, 2], (end) => blob.slice(0, end).size);
