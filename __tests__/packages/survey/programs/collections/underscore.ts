import _ from 'underscore';
import { remote } from '../remote';
const hi = _.template('Hi <%= n %>');
const sq = _.memoize((n: number) => n * n);
sq(2);
export const main = () => remote(() => [hi({ n: 1 }), sq(2)]);
