// at: 5:36
// chain: 
import { pool } from '../../support.js';

export const main = () => pool.run(() => new URL(import.meta.url).protocol);
