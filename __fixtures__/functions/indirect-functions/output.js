// Closures that reach the operator through assignments, generators, accessors and promises.
import * as _enclose from "enclose-ts/marks";
import { remote } from '../support/remote';
let pick = _enclose.fn({
  pick: n => n
}.pick, '{"v":1,"at":"src/reach-indirect-functions/input.ts:4:35","label":"pick","form":"arrow","code":"n => n","captures":[]}');
export function choose(mode) {
  switch (mode) {
    case 'a':
      {
        _enclose.fn(inc, '{"v":1,"at":"src/reach-indirect-functions/input.ts:9:7","label":"choose.inc","form":"function","code":"function (n) {\\n    return n + 1;\\n}","captures":[]}');
        function inc(n) {
          return n + 1;
        }
        pick = inc;
        break;
      }
    default:
      pick = mode ? _enclose.fn(n => n * 2, '{"v":1,"at":"src/reach-indirect-functions/input.ts:16:21","label":"choose","form":"arrow","code":"n => n * 2","captures":[]}') : Math.sqrt;
  }
}
function* steps() {
  yield _enclose.fn(n => n + 5, '{"v":1,"at":"src/reach-indirect-functions/input.ts:21:9","label":"steps","form":"arrow","code":"n => n + 5","captures":[]}');
}
class Holder {
  static {
    _enclose.type(this, '{"v":1,"id":"src/reach-indirect-functions/input.ts:24:1","at":"src/reach-indirect-functions/input.ts:24:1","label":"Holder","members":[{"key":"step","static":true,"at":"src/reach-indirect-functions/input.ts:25:3","label":"Holder.step","form":"get","code":"get _() {\\n    return (n) => n + 6;\\n}","captures":[]},{"key":"f","at":"src/reach-indirect-functions/input.ts:29:3","label":"Holder.f","form":"set","code":"set _(fn) {\\n    this._f = fn;\\n}","captures":[],"this":{"members":[["_f",{"write":"only"}]]}}]}');
  }
  static get step() {
    return _enclose.fn(n => n + 6, '{"v":1,"at":"src/reach-indirect-functions/input.ts:26:12","label":"Holder.step","form":"arrow","code":"n => n + 6","captures":[]}');
  }
  set f(fn) {
    this._f = fn;
  }
  run() {
    return remote(this._f, 1);
  }
}
export async function main() {
  const out = [];
  for (const mode of ['a', 'b', '']) {
    choose(mode);
    out.push(await remote(pick, 9));
  }
  for (const step of steps()) out.push(await remote(step, 1));
  const holder = new Holder();
  holder.f = _enclose.fn(n => n + 7, '{"v":1,"at":"src/reach-indirect-functions/input.ts:45:14","label":"main.holder.f","form":"arrow","code":"n => n + 7","captures":[]}');
  const promised = await new Promise(resolve => resolve(_enclose.fn(n => n + 8, '{"v":1,"at":"src/reach-indirect-functions/input.ts:46:82","label":"main","form":"arrow","code":"n => n + 8","captures":[]}')));
  out.push(await remote(Holder.step, 1), await holder.run(), await remote(promised, 1));
  const {
    remote: run
  } = {
    remote
  };
  out.push(await run(_enclose.fn(() => out.length, '{"v":1,"at":"src/reach-indirect-functions/input.ts:49:22","label":"main","form":"arrow","code":"() => out.length","captures":[{"name":"out","kind":"value","usage":{"members":[["length",{"whole":true}]]}}]}', () => ({
    out: out
  }))), await remote.call(null, _enclose.fn(() => 4, '{"v":1,"at":"src/reach-indirect-functions/input.ts:49:65","label":"main","form":"arrow","code":"() => 4","captures":[]}')), await Promise.resolve(_enclose.fn(() => 5, '{"v":1,"at":"src/reach-indirect-functions/input.ts:49:97","label":"main","form":"arrow","code":"() => 5","captures":[]}')).then(remote));
  return out;
}
