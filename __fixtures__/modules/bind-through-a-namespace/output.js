import * as _enclose from "enclose-ts/marks";
import { remote } from '../../support/remote';
import * as jobs from './jobs';
export const main = () => remote(_enclose.fn(list => list.map(jobs.doubler.scale.bind(jobs.doubler)), _enclose$main(), () => ({
  jobs$doubler$: [() => jobs.doubler]
})), [1, 2]);
function _enclose$main() {
  return '{"v":1,"at":"src/modules/bind-through-a-namespace/input.ts:4:34","label":"main","form":"arrow","code":"list => list.map(jobs$doubler$.scale.bind(jobs$doubler$))","captures":[{"name":"jobs$doubler$","kind":"value","usage":{"members":[["scale",{"members":[["bind",{"call":true}]]}]],"receiverOf":[["jobs$doubler$","scale"]]},"late":true,"certain":true}],"parameters":[{"members":[["map",{"call":true}]]}]}';
}
