import * as _enclose from "enclose-ts/marks";
import { remote } from '../../support/remote';
export const main = () => remote(_enclose.fn(async () => (await import('node:path')).sep, _enclose$main()));
function _enclose$main() {
  return '{"v":1,"at":"src/modules/dynamic-import/input.ts:3:34","label":"main","form":"arrow","code":"async () => (await import$(\'node:path\')).sep","coroutine":true,"captures":[{"name":"import$","kind":"dynamic-import"}]}';
}
