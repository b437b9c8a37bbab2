// at: 8:65
// chain: {…} → .source: ReadStream
import { createReadStream } from 'node:fs';
import { devNull } from 'node:os';
import { text } from 'node:stream/consumers';
import { pool } from '../../support';

export const main = () => pool.run((task) => text(task.source), { source: createReadStream(devNull) });
