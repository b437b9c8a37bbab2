import Mustache from 'mustache';
import { remote } from '../remote';

const writer = new Mustache.Writer();
writer.parse('Hi {{name}}');

export const main = () => remote(() => writer.render('Hi {{name}}', { name: '<Ada>' }));
