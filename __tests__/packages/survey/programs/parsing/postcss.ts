import postcss from 'postcss';
import { remote } from '../remote';
const processor = postcss([{ postcssPlugin: 'red', Declaration: (d) => void (d.value = 'red') }]);
export const main = () => remote(() => processor.process('a { color: blue }', { from: undefined }).css);
