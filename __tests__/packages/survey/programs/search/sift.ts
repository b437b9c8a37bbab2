import sift from 'sift';
import { remote } from '../remote';

const isAdult = sift({ age: { $gte: 18 }, name: { $regex: '^A' } });

export const main = () =>
  remote(() =>
    [
      { name: 'Ada', age: 36 },
      { name: 'Al', age: 9 },
    ].filter(isAdult),
  );
