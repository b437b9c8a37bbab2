import * as _enclose from "enclose-ts/marks";
import { remote } from '../../support/remote';
const ring = {
  name: 'ring'
};
ring.next = ring;
const data = {
  ring,
  map: new Map([[1, new Set(['a'])]]),
  when: new Date(86_400_000),
  pattern: /a+/gi,
  big: BigInt('1180591620717411303424'),
  bytes: new Uint8Array([1, 2]),
  odd: [NaN, -0, -Infinity, undefined]
};
export const main = () => remote(_enclose.fn(() => data, _enclose$main(), () => ({
  data: data
})));
function _enclose$main() {
  return '{"v":1,"at":"src/basics/data/input.ts:9:34","label":"main","form":"arrow","code":"() => data","captures":[{"name":"data","kind":"value","usage":{"whole":true}}]}';
}
