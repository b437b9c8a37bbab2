import * as _enclose from "enclose-ts/marks";
import { remote } from '../../support/remote';
import { countDown, Sizes, twice } from './sizes';
export const main = async () => [await remote(_enclose.fn(n => [twice(n), countDown(n)], _enclose$main(), () => ({
  twice: [() => twice],
  countDown: [() => countDown]
})), 3), Sizes.base];
function _enclose$main() {
  return '{"v":1,"at":"src/modules/exported-class-read-late/input.ts:4:47","label":"main","form":"arrow","code":"n => [twice(n), countDown(n)]","captures":[{"name":"twice","kind":"value","usage":{"call":true},"late":true,"certain":true},{"name":"countDown","kind":"value","usage":{"call":true},"late":true,"certain":true}],"parameters":[{"argumentOf":[[["twice"],0],[["countDown"],0]]}]}';
}
