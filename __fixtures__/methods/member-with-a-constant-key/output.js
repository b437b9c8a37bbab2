import * as _enclose from "enclose-ts/marks";
import { remote } from '../../support/remote';
const SCALE = 'scale';
class Base {
  static {
    _enclose.type(this, _enclose$Base());
  }
  size = 2;
  scale(n) {
    return n;
  }
}
class Derived extends Base {
  static {
    _enclose.type(this, _enclose$Derived());
  }
  [_enclose.key(SCALE, "src/methods/member-with-a-constant-key/input.ts:5:30")](n) {
    return n * this.size;
  }
}
const table = _enclose.object({
  [_enclose.key(`${SCALE}`, "src/methods/member-with-a-constant-key/input.ts:6:17")](n) {
    return -n;
  }
}, _enclose$definition());
const item = new Derived();
export const main = () => remote(_enclose.fn(n => [item.scale(n), table.scale(n)], _enclose$main(), () => ({
  item: item,
  table: table
})), 3);
function _enclose$Base() {
  return '{"v":1,"id":"src/methods/member-with-a-constant-key/input.ts:4:1","at":"src/methods/member-with-a-constant-key/input.ts:4:1","label":"Base","members":[{"key":"scale","at":"src/methods/member-with-a-constant-key/input.ts:4:24","label":"Base.scale","form":"method","code":"_(n) { return n; }","captures":[]}]}';
}
function _enclose$Derived() {
  return '{"v":1,"id":"src/methods/member-with-a-constant-key/input.ts:5:1","at":"src/methods/member-with-a-constant-key/input.ts:5:1","label":"Derived","members":[{"at":"src/methods/member-with-a-constant-key/input.ts:5:30","label":"Derived.[SCALE]","form":"method","code":"_(n) { return n * this.size; }","captures":[],"this":{"members":[["size",{"whole":true}]]}}],"derived":true}';
}
function _enclose$definition() {
  return '{"v":1,"members":[{"at":"src/methods/member-with-a-constant-key/input.ts:6:17","label":"table.[(…)]","form":"method","code":"_(n) { return -n; }","captures":[]}]}';
}
function _enclose$main() {
  return '{"v":1,"at":"src/methods/member-with-a-constant-key/input.ts:9:34","label":"main","form":"arrow","code":"n => [item.scale(n), table.scale(n)]","captures":[{"name":"item","kind":"value","usage":{"members":[["scale",{"call":true}]]}},{"name":"table","kind":"value","usage":{"members":[["scale",{"call":true}]]}}],"parameters":[{"argumentOf":[[["item","scale"],0],[["table","scale"],0]]}]}';
}
