import { Socket } from 'node:net';
import { remote } from '../../support/remote';

const link = new Socket();
class Row {
  id = 7;
  size() { return 1; }
  save() { link.write('row'); }
  get(column: string) { return (this as any)[column]; }
  measure(by: 'size') { return this[by](); }
}
const row = new Row();

export const main = () => remote((column: string, by: 'size') => [row.get(column), row.measure(by)], 'id', 'size');
