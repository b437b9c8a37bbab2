// applies: the worker's own process.env
// gives: "Basic guest"
import { pool } from '../../support';

export const main = () => pool.run(() => `Basic ${process.env.SERVICE_LOGIN ?? 'guest'}`);
