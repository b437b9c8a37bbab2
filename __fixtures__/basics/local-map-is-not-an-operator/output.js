import * as _enclose from "enclose-ts/marks";
import { Socket } from 'node:net';
import { remote } from '../../support/remote';
export async function main() {
  const link = new Socket();
  let seen = 0;
  const local = [1, 2].map(x => link.destroyed ? 0 : x + seen++);
  return remote(_enclose.fn(() => local, _enclose$main(), () => ({
    local: local
  })));
}
function _enclose$main() {
  return '{"v":1,"at":"src/basics/local-map-is-not-an-operator/input.ts:8:17","label":"main","form":"arrow","code":"() => local","captures":[{"name":"local","kind":"value","usage":{"whole":true}}]}';
}
