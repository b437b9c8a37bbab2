import * as _enclose from "enclose-ts/marks";
import { remote } from '../../support/remote';
import def, * as all from './things';
export const main = () => remote(_enclose.fn(k => [all[k](), def.hi(), Object.keys(all).sort()], _enclose$main(), () => ({
  all: [() => all],
  def: [() => def]
})), 'y');
function _enclose$main() {
  return '{"v":1,"at":"src/modules/namespace-used-whole/input.ts:4:34","label":"main","form":"arrow","code":"k => [all[k](), def.hi(), Object.keys(all).sort()]","captures":[{"name":"all","kind":"namespace","usage":{"whole":true},"late":true,"certain":true},{"name":"def","kind":"value","usage":{"members":[["hi",{"call":true}]]},"late":true,"certain":true}],"unnamed":{"names":["x","y"]}}';
}
