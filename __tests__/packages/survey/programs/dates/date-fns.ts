import { addBusinessDays, format } from 'date-fns/fp';
import { remote } from '../remote';

const nextWeek = addBusinessDays(5);
const asDay = format('yyyy-MM-dd');

export const main = () => remote(() => asDay(nextWeek(new Date(2024, 0, 3))));
