// applies: start the timer inside the closure
// gives: "done"
import { pool } from '../../support';

export const main = () =>
  pool.run(() => {
    const timer = setTimeout(() => {}, 1000);
    clearTimeout(timer);
    return 'done';
  });
