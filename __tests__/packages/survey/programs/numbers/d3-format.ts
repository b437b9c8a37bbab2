import { format } from 'd3-format';
import { utcFormat } from 'd3-time-format';
import { remote } from '../remote';
const money = format('$,.2f');
const day = utcFormat('%b %d');
export const main = () => remote(() => [money(1234.5), day(new Date(0))]);
