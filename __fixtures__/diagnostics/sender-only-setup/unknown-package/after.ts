// applies: inside the closure
// gives: "report"
import { program } from 'commander';
import { pool } from '../../support';

export const main = () =>
  pool.run(() => {
    program.name('report');
    return program.name();
  });
