// applies: codec(MIMEType, 
// gives: "text/html"
import { MIMEType } from 'node:util';
import { codec } from 'enclose-ts';
import { pool } from '../../support';

codec(MIMEType, (value) => value.toString(), (data) => new MIMEType(data));
const type = new MIMEType('text/html');
export const main = () => pool.run(() => type.toString());
