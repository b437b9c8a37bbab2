// applies: const url = import.meta.url
// gives: "file:"
import { pool } from '../../support.js';

const url = import.meta.url;
export const main = () => pool.run(() => new URL(url).protocol);
