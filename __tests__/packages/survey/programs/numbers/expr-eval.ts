import { Parser } from 'expr-eval';
import { remote } from '../remote';
const formula = new Parser().parse('2 * x + 1');
export const main = () => remote(() => formula.evaluate({ x: 3 }));
