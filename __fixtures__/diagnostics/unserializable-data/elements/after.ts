// applies: A map before this operator can change the elements
// gives: [["a"]]
import { Items } from '../../support';

const tables = new Items([new Map([['a', 1]])]);
export const main = () => tables.map((table) => table.keys()).map((keys) => [...keys]).collect();
