import * as _enclose from "enclose-ts/marks";
import { remote } from '../../support/remote';
class Counted {
  static {
    _enclose.type(this, _enclose$Counted());
  }
  size = 2;
}
class Listed {
  static {
    _enclose.type(this, _enclose$Listed());
  }
  size = 3;
}
const counted = new Counted();
const listed = new Listed();
const lender = _enclose.object({
  size: 1,
  read() {
    return this.size;
  },
  readCounted() {
    return this.read.call(counted);
  },
  keys() {
    return Object.keys(this);
  }
}, _enclose$definition(), () => ({
  counted: counted
}));
export const main = () => remote(_enclose.fn(() => [lender.readCounted(), lender.keys.call(listed)], _enclose$main(), () => ({
  lender: lender,
  listed: listed
})));
function _enclose$Counted() {
  return '{"v":1,"id":"src/methods/borrowed-method/input.ts:3:1","at":"src/methods/borrowed-method/input.ts:3:1","label":"Counted","members":[],"construct":{"at":"src/methods/borrowed-method/input.ts:3:1","label":"Counted","form":"class","code":"class {\\n    size = 2;\\n}","captures":[]}}';
}
function _enclose$Listed() {
  return '{"v":1,"id":"src/methods/borrowed-method/input.ts:4:1","at":"src/methods/borrowed-method/input.ts:4:1","label":"Listed","members":[],"construct":{"at":"src/methods/borrowed-method/input.ts:4:1","label":"Listed","form":"class","code":"class {\\n    size = 3;\\n}","captures":[]}}';
}
function _enclose$definition() {
  return '{"v":1,"members":[{"key":"read","at":"src/methods/borrowed-method/input.ts:10:3","label":"lender.read","form":"method","code":"_() { return this.size; }","captures":[],"this":{"members":[["size",{"whole":true}]]}},{"key":"readCounted","at":"src/methods/borrowed-method/input.ts:11:3","label":"lender.readCounted","form":"method","code":"_() { return this.read.call(counted); }","captures":[{"name":"counted","kind":"value","usage":{"whole":true}}],"this":{"members":[["read",{"members":[["call",{"call":true}]]}]]}},{"key":"keys","at":"src/methods/borrowed-method/input.ts:12:3","label":"lender.keys","form":"method","code":"_() { return Object.keys(this); }","captures":[],"this":{"whole":true}}]}';
}
function _enclose$main() {
  return '{"v":1,"at":"src/methods/borrowed-method/input.ts:14:34","label":"main","form":"arrow","code":"() => [lender.readCounted(), lender.keys.call(listed)]","captures":[{"name":"lender","kind":"value","usage":{"members":[["readCounted",{"call":true}],["keys",{"members":[["call",{"call":true}]]}]]}},{"name":"listed","kind":"value","usage":{"receiverOf":[["lender","keys"]]}}]}';
}
