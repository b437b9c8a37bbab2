// at: 6:1
// chain: program.name
import { program } from 'commander';
import { pool } from '../../support';

program.name('report');
export const main = () => pool.run(() => program.name());
