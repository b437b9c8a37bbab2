import build from 'fast-json-stringify';
import { remote } from '../remote';
const stringify = build({ type: 'object', properties: { name: { type: 'string' }, age: { type: 'integer' } } });
export const main = () => remote(() => stringify({ name: 'Ada', age: 36, secret: 1 }));
