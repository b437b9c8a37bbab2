import * as _enclose from "enclose-ts/marks";
_enclose.imported(() => Socket, "node:net", "Socket");
import { Socket } from 'node:net';
import { remote } from '../../support/remote';
class Node {
  static {
    _enclose.type(this, _enclose$Node(), () => ({
      Socket: [() => Socket]
    }));
  }
  link = new Socket();
  constructor(v, next) {
    this.v = v;
    this.next = next;
  }
  sum() {
    return this.v + (this.next?.sum() ?? 0);
  }
}
const list = new Node(1, new Node(2, new Node(3)));
export const main = () => remote(_enclose.fn(() => list.sum(), _enclose$main(), () => ({
  list: list
})));
function _enclose$Node() {
  return '{"v":1,"id":"src/methods/recursive-method/input.ts:4:1","at":"src/methods/recursive-method/input.ts:4:1","label":"Node","members":[{"key":"sum","at":"src/methods/recursive-method/input.ts:10:3","label":"Node.sum","form":"method","code":"_() {\\n    return this.v + (this.next?.sum() ?? 0);\\n}","captures":[],"this":{"members":[["v",{"whole":true}],["next",{"members":[["sum",{"call":true}]]}]]}}],"construct":{"at":"src/methods/recursive-method/input.ts:4:1","label":"Node","form":"class","code":"class {\\n    link = new Socket();\\n    constructor(v, next) {\\n        this.v = v;\\n        this.next = next;\\n    }\\n}","captures":[{"name":"Socket","kind":"import","module":"node:net","export":"Socket"}]}}';
}
function _enclose$main() {
  return '{"v":1,"at":"src/methods/recursive-method/input.ts:17:34","label":"main","form":"arrow","code":"() => list.sum()","captures":[{"name":"list","kind":"value","usage":{"members":[["sum",{"call":true}]]}}]}';
}
