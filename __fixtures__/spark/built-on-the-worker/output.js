import * as _enclose from "enclose-ts/marks";
_enclose.imported(() => Socket, "node:net", "Socket");
import { Socket } from 'node:net';
import { sc } from '../../support/rdd';
class Client {
  static {
    _enclose.type(this, _enclose$Client(), () => ({
      Socket: [() => Socket]
    }));
  }
  link = new Socket();
  constructor(base) {
    this.base = base;
  }
  call(n) {
    return this.link.destroyed ? 0 : this.base + n;
  }
}
export const main = () => sc.parallelize([1, 2]).map(_enclose.fn(n => new Client(10).call(n), _enclose$main(), () => ({
  Client: [() => Client]
}))).collect();
function _enclose$Client() {
  return '{"v":1,"id":"src/spark/built-on-the-worker/input.ts:4:1","at":"src/spark/built-on-the-worker/input.ts:4:1","label":"Client","members":[{"key":"call","at":"src/spark/built-on-the-worker/input.ts:7:3","label":"Client.call","form":"method","code":"_(n) { return this.link.destroyed ? 0 : this.base + n; }","captures":[],"this":{"members":[["link",{"members":[["destroyed",{}]]}],["base",{"whole":true}]]}}],"construct":{"at":"src/spark/built-on-the-worker/input.ts:4:1","label":"Client","form":"class","code":"class {\\n    link = new Socket();\\n    constructor(base) {\\n        this.base = base;\\n    }\\n}","captures":[{"name":"Socket","kind":"import","module":"node:net","export":"Socket"}]}}';
}
function _enclose$main() {
  return '{"v":1,"at":"src/spark/built-on-the-worker/input.ts:9:54","label":"main","form":"arrow","code":"n => new Client(10).call(n)","captures":[{"name":"Client","kind":"value","usage":{"construct":true},"late":true,"certain":true}]}';
}
