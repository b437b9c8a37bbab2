import * as _enclose from "enclose-ts/marks";
import { remote } from '../../support/remote';
class Colour {
  static {
    _enclose.type(this, _enclose$Colour());
  }
  static RED = {
    hue: 0
  };
  static GREEN = {
    hue: 120
  };
  siblings() {
    return Object.values(this.constructor);
  }
}
class Size {
  static {
    _enclose.type(this, _enclose$Size());
  }
  static SMALL = {
    width: 1
  };
  static named(name) {
    return this[name];
  }
  find(name) {
    return this.constructor.named(name);
  }
}
const colours = [new Colour()];
const sizes = [new Size()];
export const main = async () => [await remote(_enclose.fn(() => colours.map(colour => colour.siblings()), _enclose$main(), () => ({
  colours: colours
}))), await remote(_enclose.fn(name => sizes.map(size => size.find(name)), _enclose$main$2(), () => ({
  sizes: sizes
})), 'SMALL')];
function _enclose$Colour() {
  return '{"v":1,"id":"src/classes/statics-through-constructor/input.ts:3:1","at":"src/classes/statics-through-constructor/input.ts:3:1","label":"Colour","members":[{"key":"siblings","at":"src/classes/statics-through-constructor/input.ts:6:3","label":"Colour.siblings","form":"method","code":"_() { return Object.values(this.constructor); }","captures":[],"this":{"members":[["constructor",{"whole":true}]]}}],"construct":{"at":"src/classes/statics-through-constructor/input.ts:3:1","label":"Colour","form":"class","code":"class {\\n}","captures":[]}}';
}
function _enclose$Size() {
  return '{"v":1,"id":"src/classes/statics-through-constructor/input.ts:9:1","at":"src/classes/statics-through-constructor/input.ts:9:1","label":"Size","members":[{"key":"named","static":true,"at":"src/classes/statics-through-constructor/input.ts:11:3","label":"Size.named","form":"method","code":"_(name) { return (this)[name]; }","captures":[],"this":{"whole":true},"unnamed":{"staticsOf":["src/classes/statics-through-constructor/input.ts:9:1"]}},{"key":"find","at":"src/classes/statics-through-constructor/input.ts:12:3","label":"Size.find","form":"method","code":"_(name) { return (this.constructor).named(name); }","captures":[],"this":{"members":[["constructor",{"members":[["named",{"call":true}]]}]]},"parameters":[{"argumentOf":[[["this","constructor","named"],0]]}]}],"construct":{"at":"src/classes/statics-through-constructor/input.ts:9:1","label":"Size","form":"class","code":"class {\\n}","captures":[]}}';
}
function _enclose$main() {
  return '{"v":1,"at":"src/classes/statics-through-constructor/input.ts:18:16","label":"main","form":"arrow","code":"() => colours.map((colour) => colour.siblings())","captures":[{"name":"colours","kind":"value","usage":{"members":[["map",{"call":true}]]}}]}';
}
function _enclose$main$2() {
  return '{"v":1,"at":"src/classes/statics-through-constructor/input.ts:19:16","label":"main","form":"arrow","code":"name => sizes.map((size) => size.find(name))","captures":[{"name":"sizes","kind":"value","usage":{"members":[["map",{"call":true}]]}}]}';
}
