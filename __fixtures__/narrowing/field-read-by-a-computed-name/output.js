import * as _enclose from "enclose-ts/marks";
_enclose.imported(() => Socket, "node:net", "Socket");
import { Socket } from 'node:net';
import { remote } from '../../support/remote';
const link = new Socket();
class Row {
  static {
    _enclose.type(this, _enclose$Row(), () => ({
      link: link
    }));
  }
  id = 7;
  size() {
    return 1;
  }
  save() {
    link.write('row');
  }
  get(column) {
    return this[column];
  }
  measure(by) {
    return this[by]();
  }
}
const row = new Row();
export const main = () => remote(_enclose.fn((column, by) => [row.get(column), row.measure(by)], _enclose$main(), () => ({
  row: row
})), 'id', 'size');
function _enclose$Row() {
  return '{"v":1,"id":"src/narrowing/field-read-by-a-computed-name/input.ts:5:1","at":"src/narrowing/field-read-by-a-computed-name/input.ts:5:1","label":"Row","members":[{"key":"size","at":"src/narrowing/field-read-by-a-computed-name/input.ts:7:3","label":"Row.size","form":"method","code":"_() { return 1; }","captures":[]},{"key":"save","at":"src/narrowing/field-read-by-a-computed-name/input.ts:8:3","label":"Row.save","form":"method","code":"_() { link.write(\'row\'); }","captures":[{"name":"link","kind":"value","usage":{"members":[["write",{"call":true}]]}}]},{"key":"get","at":"src/narrowing/field-read-by-a-computed-name/input.ts:9:3","label":"Row.get","form":"method","code":"_(column) { return (this)[column]; }","captures":[],"this":{"whole":true}},{"key":"measure","at":"src/narrowing/field-read-by-a-computed-name/input.ts:10:3","label":"Row.measure","form":"method","code":"_(by) { return this[by](); }","captures":[],"this":{"whole":true},"unnamed":{"names":["size"]}}],"construct":{"at":"src/narrowing/field-read-by-a-computed-name/input.ts:5:1","label":"Row","form":"class","code":"class {\\n    id = 7;\\n}","captures":[]}}';
}
function _enclose$main() {
  return '{"v":1,"at":"src/narrowing/field-read-by-a-computed-name/input.ts:14:34","label":"main","form":"arrow","code":"(column, by) => [row.get(column), row.measure(by)]","captures":[{"name":"row","kind":"value","usage":{"members":[["get",{"call":true}],["measure",{"call":true}]]}}],"parameters":[{"argumentOf":[[["row","get"],0]]},{"argumentOf":[[["row","measure"],0]]}]}';
}
