// refuses: unserializable-capture link
import * as _enclose from "enclose-ts/marks";
_enclose.imported(() => Socket, "node:net", "Socket");
import { Socket } from 'node:net';
import { remote } from '../support/remote';
class Pool {
  static {
    _enclose.type(this, '{"v":1,"id":"src/found-statics-that-are-listed/input.ts:5:1","at":"src/found-statics-that-are-listed/input.ts:5:1","label":"Pool","members":[],"construct":{"at":"src/found-statics-that-are-listed/input.ts:5:1","label":"Pool","form":"class","code":"class {\\n}","captures":[]}}');
  }
  static size = 2;
  static link = new Socket();
}
export const main = () => remote(_enclose.fn(() => Object.keys({
  ...Pool
}), '{"v":1,"at":"src/found-statics-that-are-listed/input.ts:7:34","label":"main","form":"arrow","code":"() => Object.keys({ ...Pool })","captures":[{"name":"Pool","kind":"value","usage":{"whole":true},"late":true,"certain":true}],"unnamed":{"staticsOf":["src/found-statics-that-are-listed/input.ts:5:1"]}}', () => ({
  Pool: [() => Pool]
})));
