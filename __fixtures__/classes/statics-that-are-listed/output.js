// refuses: unserializable-capture link
import * as _enclose from "enclose-ts/marks";
_enclose.imported(() => Socket, "node:net", "Socket");
import { Socket } from 'node:net';
import { remote } from '../../support/remote';
class Pool {
  static {
    _enclose.type(this, _enclose$Pool());
  }
  static size = 2;
  static link = new Socket();
}
export const main = () => remote(_enclose.fn(() => Object.keys({
  ...Pool
}), _enclose$main(), () => ({
  Pool: [() => Pool]
})));
function _enclose$Pool() {
  return '{"v":1,"id":"src/classes/statics-that-are-listed/input.ts:5:1","at":"src/classes/statics-that-are-listed/input.ts:5:1","label":"Pool","members":[],"construct":{"at":"src/classes/statics-that-are-listed/input.ts:5:1","label":"Pool","form":"class","code":"class {\\n}","captures":[]}}';
}
function _enclose$main() {
  return '{"v":1,"at":"src/classes/statics-that-are-listed/input.ts:7:34","label":"main","form":"arrow","code":"() => Object.keys({ ...Pool })","captures":[{"name":"Pool","kind":"value","usage":{"whole":true},"late":true,"certain":true}],"unnamed":{"staticsOf":["src/classes/statics-that-are-listed/input.ts:5:1"]}}';
}
