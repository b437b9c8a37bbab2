import pug from 'pug';
import { remote } from '../remote';
const card = pug.compile('p Hello #{name}');
export const main = () => remote(() => card({ name: '<Ada>' }));
