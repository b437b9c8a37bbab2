import * as _enclose from "enclose-ts/marks";
import { remote } from '../../support/remote';
class Form {
  static {
    _enclose.type(this, _enclose$Form());
  }
  static defaults = {
    width: 3
  };
  constructor(keys) {
    this.values = keys.map(key => new.target[key]);
  }
}
export const main = () => remote(_enclose.fn(keys => new Form(keys).values, _enclose$main(), () => ({
  Form: [() => Form]
})), ['defaults']);
function _enclose$Form() {
  return '{"v":1,"id":"src/classes/statics-by-a-computed-name/input.ts:3:1","at":"src/classes/statics-by-a-computed-name/input.ts:3:1","label":"Form","members":[],"construct":{"at":"src/classes/statics-by-a-computed-name/input.ts:3:1","label":"Form","form":"class","code":"class {\\n    constructor(keys) { this.values = keys.map((key) => (new.target)[key]); }\\n}","captures":[],"parameters":[{"members":[["map",{"call":true}]]}],"unnamed":{"staticsOf":["src/classes/statics-by-a-computed-name/input.ts:3:1"]}}}';
}
function _enclose$main() {
  return '{"v":1,"at":"src/classes/statics-by-a-computed-name/input.ts:9:34","label":"main","form":"arrow","code":"keys => new Form(keys).values","captures":[{"name":"Form","kind":"value","usage":{"construct":true},"late":true,"certain":true}],"parameters":[{"argumentOf":[[["Form"],0,"new"]]}]}';
}
