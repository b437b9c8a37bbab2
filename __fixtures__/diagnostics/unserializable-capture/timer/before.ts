// at: 6:55
// chain: timer: Timeout
import { pool } from '../../support';

const timer = setTimeout(() => {}, 1000);
export const main = () => pool.run(() => clearTimeout(timer));
