import { flow } from 'fp-ts/function';
import * as A from 'fp-ts/Array';
import { remote } from '../remote';
const f = flow(
  A.filter((n: number) => n > 1),
  A.map((n) => n * 2),
);
export const main = () => remote(() => f([1, 2]));
