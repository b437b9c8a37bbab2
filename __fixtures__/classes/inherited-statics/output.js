import * as _enclose from "enclose-ts/marks";
_enclose.imported(() => Socket, "node:net", "Socket");
import { Socket } from 'node:net';
import { remote } from '../../support/remote';
class Base {
  static {
    _enclose.type(this, _enclose$Base(), () => ({
      remote: [() => remote]
    }));
  }
  static link = new Socket();
  static rate = 2;
  static scale(n) {
    return n * this.rate;
  }
  static create() {
    return new this();
  }
  hi() {
    return 'base';
  }
  static run() {
    return remote(_enclose.fn(() => this.scale(5), _enclose$Base_run(), () => ({
      this: this
    })));
  }
}
class Sub extends Base {
  static {
    _enclose.type(this, _enclose$Sub());
  }
  static rate = 3;
  hi() {
    return 'sub';
  }
  static {
    Sub.rate += 1;
  }
}
export const main = async () => [await Base.run(), await Sub.run(), await remote(_enclose.fn(() => Sub.create().hi(), _enclose$main(), () => ({
  Sub: [() => Sub]
})))];
function _enclose$Base() {
  return '{"v":1,"id":"src/classes/inherited-statics/input.ts:4:1","at":"src/classes/inherited-statics/input.ts:4:1","label":"Base","members":[{"key":"scale","static":true,"at":"src/classes/inherited-statics/input.ts:7:3","label":"Base.scale","form":"method","code":"_(n) {\\n    return n * this.rate;\\n}","captures":[],"this":{"members":[["rate",{"whole":true}]]}},{"key":"create","static":true,"at":"src/classes/inherited-statics/input.ts:10:3","label":"Base.create","form":"method","code":"_() {\\n    return new this();\\n}","captures":[],"this":{"construct":true}},{"key":"hi","at":"src/classes/inherited-statics/input.ts:13:3","label":"Base.hi","form":"method","code":"_() {\\n    return \'base\';\\n}","captures":[]},{"key":"run","static":true,"at":"src/classes/inherited-statics/input.ts:16:3","label":"Base.run","form":"method","code":"_() {\\n    return remote(() => this.scale(5));\\n}","captures":[{"name":"remote","kind":"value","usage":{"call":true},"late":true,"certain":true}],"this":{"members":[["scale",{"call":true}]]}}],"construct":{"at":"src/classes/inherited-statics/input.ts:4:1","label":"Base","form":"class","code":"class {\\n}","captures":[]}}';
}
function _enclose$Base_run() {
  return '{"v":1,"at":"src/classes/inherited-statics/input.ts:17:19","label":"Base.run","form":"arrow","code":"() => this.scale(5)","captures":[],"this":{"members":[["scale",{"call":true}]]}}';
}
function _enclose$Sub() {
  return '{"v":1,"id":"src/classes/inherited-statics/input.ts:21:1","at":"src/classes/inherited-statics/input.ts:21:1","label":"Sub","members":[{"key":"hi","at":"src/classes/inherited-statics/input.ts:23:3","label":"Sub.hi","form":"method","code":"_() {\\n    return \'sub\';\\n}","captures":[]}],"construct":{"at":"src/classes/inherited-statics/input.ts:21:1","label":"Sub","form":"class","code":"class extends $enclose_parent {\\n}","captures":[]},"derived":true}';
}
function _enclose$main() {
  return '{"v":1,"at":"src/classes/inherited-statics/input.ts:31:82","label":"main","form":"arrow","code":"() => Sub.create().hi()","captures":[{"name":"Sub","kind":"value","usage":{"members":[["create",{"call":true}]]},"late":true,"certain":true}]}';
}
