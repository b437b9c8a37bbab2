// applies: type = perWorker(() => new MIMEType('text/html')), then use type.get()
// gives: "text/html"
import { MIMEType } from 'node:util';
import { perWorker } from 'enclose-ts';
import { pool } from '../../support';

const type = perWorker(() => new MIMEType('text/html'));
export const main = () => pool.run(() => type.get().toString());
