// applies: blob = perWorker(() => new Blob(['abc'])), then use blob.get()
// gives: [1,2]
import { perWorker } from 'enclose-ts';
import { pool } from '../../support';

const blob = perWorker(() => new Blob(['abc']));
export const main = () => pool.map([1, 2], (end) => blob.get().slice(0, end).size);
