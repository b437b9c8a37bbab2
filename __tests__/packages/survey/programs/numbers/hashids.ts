import Hashids from 'hashids';
import { remote } from '../remote';

const ids = new Hashids('salt', 8);

export const main = () => remote(() => [ids.encode(42), ids.decode(ids.encode(7, 9))]);
