import TimeAgo from 'javascript-time-ago';
import en from 'javascript-time-ago/locale/en';
import { remote } from '../remote';
TimeAgo.addDefaultLocale(en);
const ago = new TimeAgo('en-US');
export const main = () => remote(() => ago.format(0, 'round', { now: 3_600_000 }));
