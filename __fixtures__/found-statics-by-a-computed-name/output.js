import * as _enclose from "enclose-ts/marks";
import { remote } from '../support/remote';
class Form {
  static {
    _enclose.type(this, '{"v":1,"id":"src/found-statics-by-a-computed-name/input.ts:3:1","at":"src/found-statics-by-a-computed-name/input.ts:3:1","label":"Form","members":[],"construct":{"at":"src/found-statics-by-a-computed-name/input.ts:3:1","label":"Form","form":"class","code":"class {\\n    constructor(keys) { this.values = keys.map((key) => (new.target)[key]); }\\n}","captures":[],"parameters":[{"members":[["map",{"call":true}]]}],"unnamed":{"staticsOf":["src/found-statics-by-a-computed-name/input.ts:3:1"]}}}');
  }
  static defaults = {
    width: 3
  };
  constructor(keys) {
    this.values = keys.map(key => new.target[key]);
  }
}
export const main = () => remote(_enclose.fn(keys => new Form(keys).values, '{"v":1,"at":"src/found-statics-by-a-computed-name/input.ts:9:34","label":"main","form":"arrow","code":"keys => new Form(keys).values","captures":[{"name":"Form","kind":"value","usage":{"construct":true},"late":true,"certain":true}],"parameters":[{"argumentOf":[[["Form"],0,"new"]]}]}', () => ({
  Form: [() => Form]
})), ['defaults']);
