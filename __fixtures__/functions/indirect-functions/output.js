// Closures that reach the operator through assignments, generators, accessors and promises.
import * as _enclose from "enclose-ts/marks";
import { remote } from '../../support/remote';
let pick = _enclose.fn({
  pick: n => n
}.pick, _enclose$pick());
export function choose(mode) {
  switch (mode) {
    case 'a':
      {
        _enclose.fn(inc, _enclose$choose_inc());
        function inc(n) {
          return n + 1;
        }
        pick = inc;
        break;
      }
    default:
      pick = mode ? _enclose.fn(n => n * 2, _enclose$choose()) : Math.sqrt;
  }
}
function* steps() {
  yield _enclose.fn(n => n + 5, _enclose$steps());
}
class Holder {
  static {
    _enclose.type(this, _enclose$Holder());
  }
  static get step() {
    return _enclose.fn(n => n + 6, _enclose$Holder_step());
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
  holder.f = _enclose.fn(n => n + 7, _enclose$main_holder_f());
  const promised = await new Promise(resolve => resolve(_enclose.fn(n => n + 8, _enclose$main())));
  out.push(await remote(Holder.step, 1), await holder.run(), await remote(promised, 1));
  const {
    remote: run
  } = {
    remote
  };
  out.push(await run(_enclose.fn(() => out.length, _enclose$main$2(), () => ({
    out: out
  }))), await remote.call(null, _enclose.fn(() => 4, _enclose$main$3())), await Promise.resolve(_enclose.fn(() => 5, _enclose$main$4())).then(remote));
  return out;
}
function _enclose$pick() {
  return '{"v":1,"at":"src/functions/indirect-functions/input.ts:4:35","label":"pick","form":"arrow","code":"n => n","captures":[]}';
}
function _enclose$choose_inc() {
  return '{"v":1,"at":"src/functions/indirect-functions/input.ts:9:7","label":"choose.inc","form":"function","code":"function (n) {\\n    return n + 1;\\n}","captures":[]}';
}
function _enclose$choose() {
  return '{"v":1,"at":"src/functions/indirect-functions/input.ts:16:21","label":"choose","form":"arrow","code":"n => n * 2","captures":[]}';
}
function _enclose$steps() {
  return '{"v":1,"at":"src/functions/indirect-functions/input.ts:21:9","label":"steps","form":"arrow","code":"n => n + 5","captures":[]}';
}
function _enclose$Holder() {
  return '{"v":1,"id":"src/functions/indirect-functions/input.ts:24:1","at":"src/functions/indirect-functions/input.ts:24:1","label":"Holder","members":[{"key":"step","static":true,"at":"src/functions/indirect-functions/input.ts:25:3","label":"Holder.step","form":"get","code":"get _() {\\n    return (n) => n + 6;\\n}","captures":[]},{"key":"f","at":"src/functions/indirect-functions/input.ts:29:3","label":"Holder.f","form":"set","code":"set _(fn) {\\n    this._f = fn;\\n}","captures":[],"this":{"members":[["_f",{"write":"only"}]]}}]}';
}
function _enclose$Holder_step() {
  return '{"v":1,"at":"src/functions/indirect-functions/input.ts:26:12","label":"Holder.step","form":"arrow","code":"n => n + 6","captures":[]}';
}
function _enclose$main_holder_f() {
  return '{"v":1,"at":"src/functions/indirect-functions/input.ts:45:14","label":"main.holder.f","form":"arrow","code":"n => n + 7","captures":[]}';
}
function _enclose$main() {
  return '{"v":1,"at":"src/functions/indirect-functions/input.ts:46:82","label":"main","form":"arrow","code":"n => n + 8","captures":[]}';
}
function _enclose$main$2() {
  return '{"v":1,"at":"src/functions/indirect-functions/input.ts:49:22","label":"main","form":"arrow","code":"() => out.length","captures":[{"name":"out","kind":"value","usage":{"members":[["length",{"whole":true}]]}}]}';
}
function _enclose$main$3() {
  return '{"v":1,"at":"src/functions/indirect-functions/input.ts:49:65","label":"main","form":"arrow","code":"() => 4","captures":[]}';
}
function _enclose$main$4() {
  return '{"v":1,"at":"src/functions/indirect-functions/input.ts:49:97","label":"main","form":"arrow","code":"() => 5","captures":[]}';
}
