// Which function runs is known only on the worker, and it still finds `this.k`.
import * as _enclose from "enclose-ts/marks";
_enclose.fn(scaled, _enclose$scaled());
import { remote } from '../../support/remote';
function scaled(n) {
  return n * this.k;
}
class Job {
  static {
    _enclose.type(this, _enclose$Job(), () => ({
      scaled: scaled
    }));
  }
  k = 4;
  get step() {
    return scaled;
  }
  strategy = _enclose.fn({
    strategy: function (n) {
      return n;
    }
  }.strategy, _enclose$Job_strategy());
  choose() {
    this.strategy = scaled;
  }
  run() {
    return remote(_enclose.fn(() => this.step(2), _enclose$Job_run(), () => ({
      this: this
    })));
  }
  swap() {
    return remote(_enclose.closure(() => {
      this.choose();
      return this.strategy(3);
    }, _enclose$Job_swap(), () => ({
      this: this
    }), () => {
      const strategy = this.strategy;
      return [strategy];
    }));
  }
}
export const main = async () => [await new Job().run(), await new Job().swap()];
function _enclose$scaled() {
  return '{"v":1,"at":"src/functions/getter-gives-function/input.ts:4:1","label":"scaled","form":"function","code":"function (n) {\\n    return n * this.k;\\n}","captures":[],"this":{"members":[["k",{"whole":true}]]}}';
}
function _enclose$Job() {
  return '{"v":1,"id":"src/functions/getter-gives-function/input.ts:8:1","at":"src/functions/getter-gives-function/input.ts:8:1","label":"Job","members":[{"key":"step","at":"src/functions/getter-gives-function/input.ts:10:3","label":"Job.step","form":"get","code":"get _() {\\n    return scaled;\\n}","captures":[{"name":"scaled","kind":"value","usage":{"whole":true}}]},{"key":"choose","at":"src/functions/getter-gives-function/input.ts:16:3","label":"Job.choose","form":"method","code":"_() {\\n    this.strategy = scaled;\\n}","captures":[{"name":"scaled","kind":"value","usage":{"whole":true}}],"this":{"members":[["strategy",{"write":"only"}]]}}]}';
}
function _enclose$Job_strategy() {
  return '{"v":1,"at":"src/functions/getter-gives-function/input.ts:13:48","label":"Job.strategy","form":"function","code":"function (n) {\\n    return n;\\n}","captures":[]}';
}
function _enclose$Job_run() {
  return '{"v":1,"at":"src/functions/getter-gives-function/input.ts:20:19","label":"Job.run","form":"arrow","code":"() => this.step(2)","captures":[],"this":{"members":[["step",{"call":true}]]}}';
}
function _enclose$Job_swap() {
  return '{"v":1,"at":"src/functions/getter-gives-function/input.ts:23:19","label":"Job.swap","form":"arrow","code":"() => {\\n    this.choose();\\n    return this.strategy(3);\\n}","captures":[],"this":{"members":[["choose",{"call":true}],["strategy",{"call":true}]]},"fields":[{"key":"strategy","name":"strategy","spans":[[38,51,true]]}]}';
}
