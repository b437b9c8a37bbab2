// at: 5:50
// chain: 
import { pool } from '../../support.js';

export const main = () => pool.run(() => new URL(import.meta.resolve('./a.js')).protocol);
