import { compile } from 'mathjs';
import { remote } from '../remote';

const formula = compile('sqrt(a^2 + b^2)');

export const main = () => remote(() => formula.evaluate({ a: 3, b: 4 }));
