import XRegExp from 'xregexp';
import { remote } from '../remote';
const date = XRegExp('(?<year> [0-9]{4} ) - (?<month> [0-9]{2} )', 'x');
export const main = () => remote(() => XRegExp.exec('2021-02', date)?.groups?.year);
