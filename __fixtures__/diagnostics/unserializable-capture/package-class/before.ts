// at: 7:42
// chain: type: MIMEType
import { MIMEType } from 'node:util';
import { pool } from '../../support';

const type = new MIMEType('text/html');
export const main = () => pool.run(() => type.toString());
