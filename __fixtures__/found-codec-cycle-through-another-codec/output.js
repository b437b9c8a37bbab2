// refuses: unserializable-capture encoded decode perWorker
import * as _enclose from "enclose-ts/marks";
import { codec } from 'enclose-ts';
import { remote } from '../support/remote';
class Item {
  static {
    _enclose.type(this, '{"v":1,"id":"src/found-codec-cycle-through-another-codec/input.ts:4:1","at":"src/found-codec-cycle-through-another-codec/input.ts:4:1","label":"Item","members":[],"construct":{"at":"src/found-codec-cycle-through-another-codec/input.ts:4:1","label":"Item","form":"class","code":"class {\\n    constructor(n) {\\n        this.n = n;\\n    }\\n}","captures":[]}}');
  }
  constructor(n) {
    this.n = n;
  }
}
class Box {
  static {
    _enclose.type(this, '{"v":1,"id":"src/found-codec-cycle-through-another-codec/input.ts:5:1","at":"src/found-codec-cycle-through-another-codec/input.ts:5:1","label":"Box","members":[],"construct":{"at":"src/found-codec-cycle-through-another-codec/input.ts:5:1","label":"Box","form":"class","code":"class {\\n    constructor(item) {\\n        this.item = item;\\n    }\\n}","captures":[]}}');
  }
  constructor(item) {
    this.item = item;
  }
}
const boxes = [];
codec(Item, _enclose.fn(v => v.n, '{"v":1,"at":"src/found-codec-cycle-through-another-codec/input.ts:7:13","label":"anonymous","form":"arrow","code":"v => v.n","captures":[],"parameters":[{"members":[["n",{"whole":true}]]}]}'), _enclose.fn(n => new Item(Math.min(n, [...boxes].length)), '{"v":1,"at":"src/found-codec-cycle-through-another-codec/input.ts:7:25","label":"anonymous","form":"arrow","code":"n => new Item(Math.min(n, [...boxes].length))","captures":[{"name":"Item","kind":"value","usage":{"construct":true},"late":true,"certain":true},{"name":"boxes","kind":"value","usage":{"whole":true}}]}', () => ({
  Item: [() => Item],
  boxes: boxes
})));
codec(Box, _enclose.fn(v => v.item, '{"v":1,"at":"src/found-codec-cycle-through-another-codec/input.ts:8:12","label":"anonymous","form":"arrow","code":"v => v.item","captures":[],"parameters":[{"members":[["item",{"whole":true}]]}]}'), _enclose.fn(item => new Box(item), '{"v":1,"at":"src/found-codec-cycle-through-another-codec/input.ts:8:27","label":"anonymous","form":"arrow","code":"item => new Box(item)","captures":[{"name":"Box","kind":"value","usage":{"construct":true},"late":true,"certain":true}],"parameters":[{"argumentOf":[[["Box"],0,"new"]]}]}', () => ({
  Box: [() => Box]
})));
boxes.push(new Box(new Item(1)));
const first = [boxes[0]];
export const main = () => remote(_enclose.fn(() => first.map(b => b.item.n), '{"v":1,"at":"src/found-codec-cycle-through-another-codec/input.ts:11:34","label":"main","form":"arrow","code":"() => first.map((b) => b.item.n)","captures":[{"name":"first","kind":"value","usage":{"members":[["map",{"call":true}]]}}]}', () => ({
  first: first
})));
