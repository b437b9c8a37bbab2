// applies: const url = import.meta.resolve(
// gives: "file:"
import { pool } from '../../support.js';

const url = import.meta.resolve('./a.js');
export const main = () => pool.run(() => new URL(url).protocol);
