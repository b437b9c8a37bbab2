import numeral from 'numeral';
import { remote } from '../remote';

const size = numeral(1500);
size.multiply(1000);

export const main = () => remote(() => [size.format('0.0b'), size.value()]);
