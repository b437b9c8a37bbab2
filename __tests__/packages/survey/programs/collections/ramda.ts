import * as R from 'ramda';
import { remote } from '../remote';

const totalOfPaid = R.pipe(
  R.filter(R.prop('paid')),
  R.map((order: { sum: number }) => order.sum),
  R.sum,
);

export const main = () =>
  remote(() =>
    totalOfPaid([
      { paid: true, sum: 2 },
      { paid: false, sum: 3 },
    ]),
  );
