import * as yup from 'yup';
import { remote } from '../remote';

const Order = yup.object({
  id: yup.string().required().matches(/^o-/),
  count: yup
    .number()
    .positive()
    .test('even', 'must be even', (n) => n! % 2 === 0),
});
Order.isValidSync({ id: 'o-0', count: 2 });

export const main = () =>
  remote(() => [Order.cast({ id: 'o-1', count: '4' }), Order.isValidSync({ id: 'o-1', count: 3 })]);
