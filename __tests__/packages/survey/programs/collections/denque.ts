import Denque from 'denque';
import { remote } from '../remote';

const queue = new Denque([1, 2, 3]);
const head = queue.shift();
queue.push(4);

export const main = () => remote(() => [head, queue.peekBack(), queue.toArray()]);
