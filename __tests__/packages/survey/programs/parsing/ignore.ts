import ignore from 'ignore';
import { remote } from '../remote';

const rules = ignore().add(['dist/', '*.log', '!keep.log']);
rules.ignores('warm.log');

export const main = () => remote(() => ['dist/a.js', 'a.log', 'keep.log'].map((file) => rules.ignores(file)));
