import * as _enclose from "enclose-ts/marks";
_enclose.imported(() => _, "lodash", "default");
_enclose.imported(() => basename, "node:path", "basename");
_enclose.imported(() => posix, "node:path", "posix");
import _ from 'lodash';
import { posix, basename } from 'node:path';
import { remote } from '../../support/remote';
const toString = Object.prototype.toString;
const {
  max
} = Math;
const fns = [Math.abs, Number, _.camelCase, basename];
const paths = posix;
const has = _enclose.bindable(Function.prototype.call).bind(Object.prototype.hasOwnProperty);
export const main = async () => [await remote(_enclose.fn(() => [toString.call([]), max(1, 2), fns.map(f => f('-3')), paths.join('a', 'b'), has({
  a: 1
}, 'a')], _enclose$main(), () => ({
  toString: toString,
  max: max,
  fns: fns,
  paths: paths,
  has: has
}))), await remote(Math.abs, -2), await remote(_.kebabCase, 'aB')];
function _enclose$main() {
  return '{"v":1,"at":"src/narrowing/built-ins-as-values/input.ts:12:16","label":"main","form":"arrow","code":"() => [toString.call([]), max(1, 2), fns.map((f) => f(\'-3\')), paths.join(\'a\', \'b\'), has({ a: 1 }, \'a\')]","captures":[{"name":"toString","kind":"value","usage":{"members":[["call",{"call":true}]]}},{"name":"max","kind":"value","usage":{"call":true}},{"name":"fns","kind":"value","usage":{"members":[["map",{"call":true}]]}},{"name":"paths","kind":"value","usage":{"members":[["join",{"call":true}]]}},{"name":"has","kind":"value","usage":{"call":true}}]}';
}
