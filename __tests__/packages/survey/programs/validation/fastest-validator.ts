import Validator from 'fastest-validator';
import { remote } from '../remote';

const check = new Validator().compile({ id: { type: 'number', positive: true }, name: 'string|min:3' });

export const main = () => remote(() => [check({ id: 1, name: 'Ada' }), check({ id: -1, name: 'A' })]);
