// applies: encoder = perWorker(() => …), then encoder.get()
// gives: [1,2]
import { perWorker } from 'enclose-ts';
import { pool } from '../../support';

const encoder = perWorker(() => new TextEncoder());
export const main = () => pool.map(['a', 'é'], (text) => encoder.get().encode(text).length);
