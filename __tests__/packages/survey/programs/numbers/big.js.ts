import Big from 'big.js';
import { remote } from '../remote';

const price = new Big('0.1').plus('0.2');

export const main = () => remote(() => price.div(7).toString());
