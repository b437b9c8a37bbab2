import Long from 'long';
import { remote } from '../remote';

const offset = Long.fromString('9007199254740993');

export const main = () => remote(() => offset.add(2).toString());
