// The type mentions no class, yet `toString` must travel.
import * as _enclose from "enclose-ts/marks";
import { remote } from '../../support/remote';
class Vec {
  static {
    _enclose.type(this, _enclose$Vec());
  }
  constructor(x) {
    this.x = x;
  }
  toString() {
    return `v${this.x}`;
  }
}
const load = () => [1, 2].map(x => new Vec(x));
export function main() {
  const points = load();
  return remote(_enclose.fn(() => points.map(String), _enclose$main(), () => ({
    points: points
  })));
}
function _enclose$Vec() {
  return '{"v":1,"id":"src/methods/instance-behind-an-interface/input.ts:8:1","at":"src/methods/instance-behind-an-interface/input.ts:8:1","label":"Vec","members":[{"key":"toString","at":"src/methods/instance-behind-an-interface/input.ts:10:3","label":"Vec.toString","form":"method","code":"_() {\\n    return `v${this.x}`;\\n}","captures":[],"this":{"members":[["x",{"whole":true,"printed":true}]]}}],"construct":{"at":"src/methods/instance-behind-an-interface/input.ts:8:1","label":"Vec","form":"class","code":"class {\\n    constructor(x) {\\n        this.x = x;\\n    }\\n}","captures":[]}}';
}
function _enclose$main() {
  return '{"v":1,"at":"src/methods/instance-behind-an-interface/input.ts:19:17","label":"main","form":"arrow","code":"() => points.map(String)","captures":[{"name":"points","kind":"value","usage":{"members":[["map",{"call":true}]]}}]}';
}
