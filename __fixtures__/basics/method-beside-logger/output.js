// captures: this.rotate this.by
// max-bytes: 1000
import * as _enclose from "enclose-ts/marks";
import { sc } from '../../support/rdd';
class Rotator {
  static {
    _enclose.type(this, _enclose$Rotator());
  }
  log = process.stderr;
  constructor(context, by) {
    this.context = context;
    this.by = by;
  }
  rotate(s) {
    return s.slice(this.by) + s.slice(0, this.by);
  }
  run() {
    return this.context.parallelize(['left right', 'abcdefgh']).map(_enclose.fn(s => this.rotate(s), _enclose$Rotator_run(), () => ({
      this: this
    }))).collect();
  }
}
export const main = () => new Rotator(sc, 5).run();
function _enclose$Rotator() {
  return '{"v":1,"id":"src/basics/method-beside-logger/input.ts:5:1","at":"src/basics/method-beside-logger/input.ts:5:1","label":"Rotator","members":[{"key":"rotate","at":"src/basics/method-beside-logger/input.ts:8:3","label":"Rotator.rotate","form":"method","code":"_(s) { return s.slice(this.by) + s.slice(0, this.by); }","captures":[],"this":{"members":[["by",{"whole":true}]]},"parameters":[{"members":[["slice",{"call":true}]]}]}]}';
}
function _enclose$Rotator_run() {
  return '{"v":1,"at":"src/basics/method-beside-logger/input.ts:9:75","label":"Rotator.run","form":"arrow","code":"s => this.rotate(s)","captures":[],"this":{"members":[["rotate",{"call":true}]]},"parameters":[{"argumentOf":[[["this","rotate"],0]]}]}';
}
