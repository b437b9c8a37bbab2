import { CronExpressionParser } from 'cron-parser';
import { remote } from '../remote';

const schedule = CronExpressionParser.parse('*/15 9 * * 1-5', { currentDate: '2024-05-03T09:20:00Z', tz: 'UTC' });
schedule.next();

export const main = () => remote(() => [schedule.next().toISOString(), schedule.next().toISOString()]);
