// refuses: unserializable-capture encoded decode perWorker
import * as _enclose from "enclose-ts/marks";
import { codec } from 'enclose-ts';
import { remote } from '../../support/remote';
class Item {
  static {
    _enclose.type(this, _enclose$Item());
  }
  constructor(n) {
    this.n = n;
  }
}
class Box {
  static {
    _enclose.type(this, _enclose$Box());
  }
  constructor(item) {
    this.item = item;
  }
}
const boxes = [];
codec(Item, _enclose.fn(v => v.n, _enclose$anonymous()), _enclose.fn(n => new Item(Math.min(n, [...boxes].length)), _enclose$anonymous$2(), () => ({
  Item: [() => Item],
  boxes: boxes
})));
codec(Box, _enclose.fn(v => v.item, _enclose$anonymous$3()), _enclose.fn(item => new Box(item), _enclose$anonymous$4(), () => ({
  Box: [() => Box]
})));
boxes.push(new Box(new Item(1)));
const first = [boxes[0]];
export const main = () => remote(_enclose.fn(() => first.map(b => b.item.n), _enclose$main(), () => ({
  first: first
})));
function _enclose$Item() {
  return '{"v":1,"id":"src/codecs/cycle-through-another-codec/input.ts:4:1","at":"src/codecs/cycle-through-another-codec/input.ts:4:1","label":"Item","members":[],"construct":{"at":"src/codecs/cycle-through-another-codec/input.ts:4:1","label":"Item","form":"class","code":"class {\\n    constructor(n) {\\n        this.n = n;\\n    }\\n}","captures":[]}}';
}
function _enclose$Box() {
  return '{"v":1,"id":"src/codecs/cycle-through-another-codec/input.ts:5:1","at":"src/codecs/cycle-through-another-codec/input.ts:5:1","label":"Box","members":[],"construct":{"at":"src/codecs/cycle-through-another-codec/input.ts:5:1","label":"Box","form":"class","code":"class {\\n    constructor(item) {\\n        this.item = item;\\n    }\\n}","captures":[]}}';
}
function _enclose$anonymous() {
  return '{"v":1,"at":"src/codecs/cycle-through-another-codec/input.ts:7:13","label":"anonymous","form":"arrow","code":"v => v.n","captures":[],"parameters":[{"members":[["n",{"whole":true}]]}]}';
}
function _enclose$anonymous$2() {
  return '{"v":1,"at":"src/codecs/cycle-through-another-codec/input.ts:7:25","label":"anonymous","form":"arrow","code":"n => new Item(Math.min(n, [...boxes].length))","captures":[{"name":"Item","kind":"value","usage":{"construct":true},"late":true,"certain":true},{"name":"boxes","kind":"value","usage":{"whole":true}}]}';
}
function _enclose$anonymous$3() {
  return '{"v":1,"at":"src/codecs/cycle-through-another-codec/input.ts:8:12","label":"anonymous","form":"arrow","code":"v => v.item","captures":[],"parameters":[{"members":[["item",{"whole":true}]]}]}';
}
function _enclose$anonymous$4() {
  return '{"v":1,"at":"src/codecs/cycle-through-another-codec/input.ts:8:27","label":"anonymous","form":"arrow","code":"item => new Box(item)","captures":[{"name":"Box","kind":"value","usage":{"construct":true},"late":true,"certain":true}],"parameters":[{"argumentOf":[[["Box"],0,"new"]]}]}';
}
function _enclose$main() {
  return '{"v":1,"at":"src/codecs/cycle-through-another-codec/input.ts:11:34","label":"main","form":"arrow","code":"() => first.map((b) => b.item.n)","captures":[{"name":"first","kind":"value","usage":{"members":[["map",{"call":true}]]}}]}';
}
