import * as _enclose from "enclose-ts/marks";
import { Socket } from 'node:net';
import { remote } from '../../support/remote';
const config = {
  size: 5,
  link: new Socket()
};
const chosen = config;
export const main = () => remote(_enclose.fn(() => (chosen || config).size, _enclose$main(), () => ({
  chosen: chosen,
  config: config
})));
function _enclose$main() {
  return '{"v":1,"at":"src/narrowing/unreachable-operand/input.ts:7:34","label":"main","form":"arrow","code":"() => (chosen || config).size","captures":[{"name":"chosen","kind":"value","usage":{"members":[["size",{"whole":true}]]}},{"name":"config","kind":"value","usage":{"members":[["size",{"whole":true}]]}}]}';
}
