// at: 6:36
// chain: timer: Timeout
import { pool } from '../../support';

const timer = setTimeout(() => {}, 1000);
export const main = () => pool.run(() => clearTimeout(timer));
