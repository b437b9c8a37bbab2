import moment from 'moment';
import { remote } from '../remote';

const due = moment.utc('2024-02-28');
due.add(1, 'day');

export const main = () => remote(() => [due.format('dddd, MMMM Do'), due.isLeapYear()]);
