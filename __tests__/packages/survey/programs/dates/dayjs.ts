import dayjs from 'dayjs';
import { remote } from '../remote';

const start = dayjs('2024-01-31').add(1, 'month');

export const main = () => remote(() => [start.format('YYYY-MM-DD'), start.add(3, 'day').diff(start, 'hour')]);
