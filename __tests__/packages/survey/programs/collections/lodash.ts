import _ from 'lodash';
import { remote } from '../remote';

const square = _.memoize((n: number) => n * n);
const greet = _.template('Hi <%= name %>');
const shout = _.flow([_.trim, _.toUpper]);
square(3);

export const main = () => remote(() => [square(3), square(4), greet({ name: shout(' ada ') })]);
