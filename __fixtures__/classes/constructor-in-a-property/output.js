import * as _enclose from "enclose-ts/marks";
import { remote } from '../../support/remote';
const shapes = {
  Unit: _enclose.fn({
    Unit: function () {
      this.size = 1;
    }
  }.Unit, _enclose$shapes_Unit())
};
shapes.Unit.prototype.twice = _enclose.fn(function () {
  return this.size * 2;
}, _enclose$shapes_Unit_twice());
const Unit = shapes.Unit;
export const main = () => remote(_enclose.fn(() => new Unit().twice(), _enclose$main(), () => ({
  Unit: Unit
})));
function _enclose$shapes_Unit() {
  return '{"v":1,"at":"src/classes/constructor-in-a-property/input.ts:4:9","label":"shapes.Unit","form":"function","code":"function () {\\n    this.size = 1;\\n}","captures":[],"this":{"members":[["size",{"write":"only"}]]}}';
}
function _enclose$shapes_Unit_twice() {
  return '{"v":1,"at":"src/classes/constructor-in-a-property/input.ts:8:31","label":"shapes.Unit.twice","form":"function","code":"function () {\\n    return this.size * 2;\\n}","captures":[],"this":{"members":[["size",{"whole":true}]]}}';
}
function _enclose$main() {
  return '{"v":1,"at":"src/classes/constructor-in-a-property/input.ts:13:34","label":"main","form":"arrow","code":"() => new Unit().twice()","captures":[{"name":"Unit","kind":"value","usage":{"construct":true}}]}';
}
