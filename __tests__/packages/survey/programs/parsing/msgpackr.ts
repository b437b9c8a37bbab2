import { Packr } from 'msgpackr';
import { remote } from '../remote';
const packr = new Packr({ useRecords: true });
packr.pack({ a: 1 });
export const main = () => remote(() => packr.unpack(packr.pack({ a: 2 })));
