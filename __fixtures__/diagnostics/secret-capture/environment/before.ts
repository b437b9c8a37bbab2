// at: 6:51
// chain: login
import { pool } from '../../support';

const login = process.env.SERVICE_LOGIN ?? 'guest';
export const main = () => pool.run(() => `Basic ${login}`);
