import { RRule } from 'rrule';
import { remote } from '../remote';

const rule = new RRule({
  freq: RRule.WEEKLY,
  byweekday: [RRule.MO, RRule.FR],
  count: 3,
  dtstart: new Date(Date.UTC(2024, 0, 1)),
});

export const main = () => remote(() => [rule.all(), rule.toText()]);
