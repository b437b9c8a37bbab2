import * as _enclose from "enclose-ts/marks";
import { remote } from '../../support/remote';
const preferred = JSON.parse('null');
const fallback = {
  hook: _enclose.fn({
    hook: n => n + 1
  }.hook, _enclose$fallback_hook())
};
export const main = () => remote(_enclose.fn(() => {
  const {
    hook
  } = preferred ?? fallback;
  return hook(3);
}, _enclose$main(), () => ({
  preferred: preferred,
  fallback: fallback
})));
function _enclose$fallback_hook() {
  return '{"v":1,"at":"src/narrowing/destructured-fallback/input.ts:4:26","label":"fallback.hook","form":"arrow","code":"n => n + 1","captures":[]}';
}
function _enclose$main() {
  return '{"v":1,"at":"src/narrowing/destructured-fallback/input.ts:7:10","label":"main","form":"arrow","code":"() => {\\n    const { hook } = preferred ?? fallback;\\n    return hook(3);\\n}","captures":[{"name":"preferred","kind":"value","usage":{"members":[["hook",{"call":true}]]}},{"name":"fallback","kind":"value","usage":{"members":[["hook",{"call":true}]]}}]}';
}
