// applies: send what identifies it
// gives: ""
import { createReadStream } from 'node:fs';
import { devNull } from 'node:os';
import { text } from 'node:stream/consumers';
import { pool } from '../../support';

export const main = () => pool.run((task) => text(createReadStream(task.path)), { path: devNull });
