import * as _enclose from "enclose-ts/marks";
import { remote } from '../../support/remote';
import Box from './box';
import next from './next';
import twice from './twice';
export const main = () => remote(_enclose.fn(() => twice(next(new Box().value)), _enclose$main(), () => ({
  twice: [() => twice],
  next: [() => next],
  Box: [() => Box]
})));
function _enclose$main() {
  return '{"v":1,"at":"src/toolchains/anonymous-defaults/input.ts:6:34","label":"main","form":"arrow","code":"() => twice(next(new Box().value))","captures":[{"name":"twice","kind":"value","usage":{"call":true},"late":true,"certain":true},{"name":"next","kind":"value","usage":{"call":true},"late":true,"certain":true},{"name":"Box","kind":"value","usage":{"construct":true},"late":true,"certain":true}]}';
}
