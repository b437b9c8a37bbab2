import { DateTime, Duration } from 'luxon';
import { remote } from '../remote';

const opening = DateTime.fromISO('2024-03-10T01:30', { zone: 'America/New_York' });
const shift = Duration.fromObject({ hours: 8 });

export const main = () => remote(() => opening.plus(shift).toISO());
