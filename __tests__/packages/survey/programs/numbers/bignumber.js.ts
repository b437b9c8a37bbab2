import BigNumber from 'bignumber.js';
import { remote } from '../remote';

const supply = new BigNumber('1e27').minus(1);

export const main = () => remote(() => supply.dividedBy(7).toFormat(2));
