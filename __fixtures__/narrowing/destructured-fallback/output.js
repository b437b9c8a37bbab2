import * as _enclose from "enclose-ts/marks";
import { remote } from '../support/remote';
const preferred = JSON.parse('null');
const fallback = {
  hook: _enclose.fn({
    hook: n => n + 1
  }.hook, '{"v":1,"at":"src/found-destructured-fallback/input.ts:4:26","label":"fallback.hook","form":"arrow","code":"n => n + 1","captures":[]}')
};
export const main = () => remote(_enclose.fn(() => {
  const {
    hook
  } = preferred ?? fallback;
  return hook(3);
}, '{"v":1,"at":"src/found-destructured-fallback/input.ts:7:10","label":"main","form":"arrow","code":"() => {\\n    const { hook } = preferred ?? fallback;\\n    return hook(3);\\n}","captures":[{"name":"preferred","kind":"value","usage":{"members":[["hook",{"call":true}]]}},{"name":"fallback","kind":"value","usage":{"members":[["hook",{"call":true}]]}}]}', () => ({
  preferred: preferred,
  fallback: fallback
})));
