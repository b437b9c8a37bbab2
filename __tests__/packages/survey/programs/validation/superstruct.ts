import { array, create, defaulted, is, number, object, size, string } from 'superstruct';
import { remote } from '../remote';

const Article = object({ id: number(), title: size(string(), 1, 10), tags: defaulted(array(string()), () => []) });

export const main = () =>
  remote(() => [create({ id: 1, title: 'Hello' }, Article), is({ id: 1, title: '', tags: [] }, Article)]);
