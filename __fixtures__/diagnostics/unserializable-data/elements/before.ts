// at: 6:63
// chain: elements: MapIterator<string>
import { Items } from '../../support';

const tables = new Items([new Map([['a', 1]])]);
export const main = () => tables.map((table) => table.keys()).collect();
