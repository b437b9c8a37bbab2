import Fraction from 'fraction.js';
import { remote } from '../remote';

const third = new Fraction(1, 3);

export const main = () => remote(() => third.add('1/6').toFraction());
