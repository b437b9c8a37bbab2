import { parse } from 'acorn';
import { remote } from '../remote';
const tree = parse('let a = 1', { ecmaVersion: 2020 });
export const main = () => remote(() => JSON.stringify(tree));
