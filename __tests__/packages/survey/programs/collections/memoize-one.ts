import memoizeOne from 'memoize-one';
import { remote } from '../remote';

const add = memoizeOne((a: number, b: number) => ({ sum: a + b }));
add(1, 2);

export const main = () => remote(() => [add(1, 2) === add(1, 2), add(2, 3)]);
