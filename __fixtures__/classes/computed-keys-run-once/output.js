import * as _enclose from "enclose-ts/marks";
import { remote } from '../../support/remote';
let count = 0;
const counted = {
  toString: () => `key${count++}`
};
const names = {
  get next() {
    return `key${count++}`;
  }
};
const on = event => `on${event}`;
const table = _enclose.object({
  [_enclose.key(counted, "src/classes/computed-keys-run-once/input.ts:8:22")]() {
    return 1;
  },
  [_enclose.key(names.next, "src/classes/computed-keys-run-once/input.ts:8:63")]: _enclose.fn(_enclose.named(() => 2, "src/classes/computed-keys-run-once/input.ts:8:63"), _enclose$table()),
  [_enclose.key((count++, 'last'), "src/classes/computed-keys-run-once/input.ts:8:72")]() {
    return 3;
  },
  ..._enclose.foreign((count++, {
    z: 4
  }))
}, _enclose$definition());
class Handlers {
  static {
    _enclose.type(this, _enclose$Handlers());
  }
  size = 5;
  first() {
    return 0;
  }
  [_enclose.key(on('Start'), "src/classes/computed-keys-run-once/input.ts:12:3")]() {
    return this.size;
  }
}
const handlers = new Handlers();
export const main = () => remote(_enclose.fn(() => [count, table.key0(), table.key1(), table.last(), table.z, handlers.first(), handlers.onStart()], _enclose$main(), () => ({
  count: [() => count],
  table: table,
  handlers: handlers
})));
function _enclose$definition() {
  return '{"v":1,"members":[{"at":"src/classes/computed-keys-run-once/input.ts:8:22","label":"table.[counted]","form":"method","code":"_() { return 1; }","captures":[]},{"at":"src/classes/computed-keys-run-once/input.ts:8:72","label":"table.[(…)]","form":"method","code":"_() { return 3; }","captures":[]}]}';
}
function _enclose$table() {
  return '{"v":1,"at":"src/classes/computed-keys-run-once/input.ts:8:63","label":"table","form":"arrow","code":"() => 2","captures":[]}';
}
function _enclose$Handlers() {
  return '{"v":1,"id":"src/classes/computed-keys-run-once/input.ts:9:1","at":"src/classes/computed-keys-run-once/input.ts:9:1","label":"Handlers","members":[{"key":"first","at":"src/classes/computed-keys-run-once/input.ts:11:3","label":"Handlers.first","form":"method","code":"_() { return 0; }","captures":[]},{"at":"src/classes/computed-keys-run-once/input.ts:12:3","label":"Handlers.[on(…)]","form":"method","code":"_() { return this.size; }","captures":[],"this":{"members":[["size",{"whole":true}]]}}],"construct":{"at":"src/classes/computed-keys-run-once/input.ts:9:1","label":"Handlers","form":"class","code":"class {\\n    size = 5;\\n}","captures":[]}}';
}
function _enclose$main() {
  return '{"v":1,"at":"src/classes/computed-keys-run-once/input.ts:16:34","label":"main","form":"arrow","code":"() => [count.value, table.key0(), table.key1(), table.last(), table.z, handlers.first(), handlers.onStart()]","captures":[{"name":"count","kind":"shared","usage":{"whole":true}},{"name":"table","kind":"value","usage":{"members":[["key0",{"call":true}],["key1",{"call":true}],["last",{"call":true}],["z",{"whole":true}]]}},{"name":"handlers","kind":"value","usage":{"members":[["first",{"call":true}],["onStart",{"call":true}]]}}]}';
}
