import * as _enclose from "enclose-ts/marks";
_enclose.fn(install, _enclose$install(), () => ({
  Box: [() => Box]
}));
import { remote } from '../../support/remote';
class Box {
  static {
    _enclose.type(this, _enclose$Box());
  }
  size = 5;
}
const box = new Box();
const list = [1, 2];
function install() {
  Object.defineProperty(Box.prototype, 'twice', _enclose.object({
    get() {
      return this.size * 2;
    },
    configurable: true
  }, _enclose$definition()));
  Object.defineProperty(Object.getPrototypeOf([]), 'second', _enclose.object({
    value() {
      return this[1];
    },
    configurable: true
  }, _enclose$definition$2()));
}
const uninstall = _enclose.fn({
  uninstall: () => Reflect.deleteProperty(Object.getPrototypeOf([]), 'second')
}.uninstall, _enclose$uninstall());
export const main = () => remote(_enclose.fn(() => {
  install();
  return [box.twice, list.second(), uninstall()];
}, _enclose$main(), () => ({
  install: install,
  box: box,
  list: list,
  uninstall: uninstall
})));
function _enclose$install() {
  return '{"v":1,"at":"src/narrowing/accessor-defined-on-the-worker/input.ts:7:1","label":"install","form":"function","code":"function () {\\n    Object.defineProperty(Box.prototype, \'twice\', { get() { return this.size * 2; }, configurable: true });\\n    Object.defineProperty(Object.getPrototypeOf([]), \'second\', { value() { return this[1]; }, configurable: true });\\n}","captures":[{"name":"Box","kind":"value","usage":{"members":[["prototype",{"whole":true}]]},"late":true,"certain":true}]}';
}
function _enclose$Box() {
  return '{"v":1,"id":"src/narrowing/accessor-defined-on-the-worker/input.ts:3:1","at":"src/narrowing/accessor-defined-on-the-worker/input.ts:3:1","label":"Box","members":[],"construct":{"at":"src/narrowing/accessor-defined-on-the-worker/input.ts:3:1","label":"Box","form":"class","code":"class {\\n    size = 5;\\n}","captures":[]}}';
}
function _enclose$definition() {
  return '{"v":1,"members":[{"key":"get","at":"src/narrowing/accessor-defined-on-the-worker/input.ts:8:51","label":"install.get","form":"method","code":"_() { return this.size * 2; }","captures":[],"this":{"members":[["size",{"whole":true}]]}}]}';
}
function _enclose$definition$2() {
  return '{"v":1,"members":[{"key":"value","at":"src/narrowing/accessor-defined-on-the-worker/input.ts:9:64","label":"install.value","form":"method","code":"_() { return this[1]; }","captures":[],"this":{"members":[["1",{"whole":true}]]}}]}';
}
function _enclose$uninstall() {
  return '{"v":1,"at":"src/narrowing/accessor-defined-on-the-worker/input.ts:11:19","label":"uninstall","form":"arrow","code":"() => Reflect.deleteProperty(Object.getPrototypeOf([]), \'second\')","captures":[]}';
}
function _enclose$main() {
  return '{"v":1,"at":"src/narrowing/accessor-defined-on-the-worker/input.ts:13:34","label":"main","form":"arrow","code":"() => { install(); return [box.twice, list.second(), uninstall()]; }","captures":[{"name":"install","kind":"value","usage":{"call":true}},{"name":"box","kind":"value","usage":{"members":[["twice",{"whole":true}]]}},{"name":"list","kind":"value","usage":{"members":[["second",{"call":true}]]}},{"name":"uninstall","kind":"value","usage":{"call":true}}]}';
}
