import dayjs from 'dayjs';
import 'dayjs/locale/de';
import Decimal from 'decimal.js';
import { DateTime } from 'luxon';

export const deadline = dayjs(86_400_000 * 40.5).locale('de');
export const meeting = DateTime.fromISO('2020-03-01T10:00', { zone: 'Europe/Paris' });
export const rows = [1, 2].map((n) => ({ total: new Decimal(n) }));
