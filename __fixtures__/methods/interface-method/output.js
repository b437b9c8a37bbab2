import * as _enclose from "enclose-ts/marks";
import { Socket } from 'node:net';
import { remote } from '../../support/remote';
class Plus {
  static {
    _enclose.type(this, _enclose$Plus());
  }
  link = new Socket();
  by = 2;
  score(n) {
    return n + this.by;
  }
}
const literal = _enclose.object({
  link: new Socket(),
  by: 5,
  score(n) {
    return n * this.by;
  }
}, _enclose$definition());
const run = scorer => remote(_enclose.fn(n => scorer.score(n), _enclose$run(), () => ({
  scorer: scorer
})), 4);
export const main = async () => [await run(new Plus()), await run(literal), await run({
  score: _enclose.fn({
    score: n => -n
  }.score, _enclose$main_score())
})];
function _enclose$Plus() {
  return '{"v":1,"id":"src/methods/interface-method/input.ts:8:1","at":"src/methods/interface-method/input.ts:8:1","label":"Plus","members":[{"key":"score","at":"src/methods/interface-method/input.ts:11:3","label":"Plus.score","form":"method","code":"_(n) {\\n    return n + this.by;\\n}","captures":[],"this":{"members":[["by",{"whole":true}]]}}]}';
}
function _enclose$definition() {
  return '{"v":1,"members":[{"key":"score","at":"src/methods/interface-method/input.ts:19:3","label":"literal.score","form":"method","code":"_(n) {\\n    return n * this.by;\\n}","captures":[],"this":{"members":[["by",{"whole":true}]]}}]}';
}
function _enclose$run() {
  return '{"v":1,"at":"src/methods/interface-method/input.ts:24:40","label":"run","form":"arrow","code":"n => scorer.score(n)","captures":[{"name":"scorer","kind":"value","usage":{"members":[["score",{"call":true}]]}}],"parameters":[{"argumentOf":[[["scorer","score"],0]]}]}';
}
function _enclose$main_score() {
  return '{"v":1,"at":"src/methods/interface-method/input.ts:26:96","label":"main.score","form":"arrow","code":"n => -n","captures":[]}';
}
