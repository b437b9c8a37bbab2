import memoizee from 'memoizee';
import { remote } from '../remote';
const area = memoizee((w: number, h: number) => w * h, { max: 10 });
area(2, 3);
export const main = () => remote(() => [area(2, 3), area(4, 5)]);
