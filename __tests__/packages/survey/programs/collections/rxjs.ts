import { filter, lastValueFrom, map, of, pipe, toArray } from 'rxjs';
import { remote } from '../remote';
const evens = pipe(
  filter((n: number) => n % 2 === 0),
  map((n) => n * 10),
);
export const main = () => remote(() => lastValueFrom(of(1, 2, 4).pipe(evens, toArray())));
