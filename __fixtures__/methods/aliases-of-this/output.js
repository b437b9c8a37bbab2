// An alias, a destructuring, `bind` and `call` all keep `this` narrowed.
import * as _enclose from "enclose-ts/marks";
import { Socket } from 'node:net';
import { remote } from '../../support/remote';
class Job {
  static {
    _enclose.type(this, _enclose$Job());
  }
  link = new Socket();
  k = 3;
  cfg = {
    a: 1,
    deep: {
      b: 2
    },
    link: new Socket()
  };
  scale(xs) {
    const self = this;
    return xs.map(function (x) {
      return x * self.k;
    });
  }
  pick() {
    const {
      a,
      deep: {
        b
      }
    } = this.cfg;
    const cfg = this.cfg;
    return a + b + cfg.a;
  }
  one(x) {
    return x + this.k;
  }
  run() {
    return remote(_enclose.fn(() => [this.scale([1, 2]), this.pick(), [1].map(this.one.bind(this)), this.one.call(this, 5)], _enclose$Job_run(), () => ({
      this: this
    })));
  }
}
export const main = () => new Job().run();
function _enclose$Job() {
  return '{"v":1,"id":"src/methods/aliases-of-this/input.ts:5:1","at":"src/methods/aliases-of-this/input.ts:5:1","label":"Job","members":[{"key":"scale","at":"src/methods/aliases-of-this/input.ts:9:3","label":"Job.scale","form":"method","code":"_(xs) {\\n    const self = this;\\n    return xs.map(function (x) {\\n        return x * self.k;\\n    });\\n}","captures":[],"this":{"members":[["k",{"whole":true}]]},"parameters":[{"members":[["map",{"call":true}]]}]},{"key":"pick","at":"src/methods/aliases-of-this/input.ts:15:3","label":"Job.pick","form":"method","code":"_() {\\n    const { a, deep: { b }, } = this.cfg;\\n    const cfg = this.cfg;\\n    return a + b + cfg.a;\\n}","captures":[],"this":{"members":[["cfg",{"members":[["a",{"whole":true}],["deep",{"members":[["b",{"whole":true}]]}]]}]]}},{"key":"one","at":"src/methods/aliases-of-this/input.ts:23:3","label":"Job.one","form":"method","code":"_(x) {\\n    return x + this.k;\\n}","captures":[],"this":{"members":[["k",{"whole":true}]]}}]}';
}
function _enclose$Job_run() {
  return '{"v":1,"at":"src/methods/aliases-of-this/input.ts:27:19","label":"Job.run","form":"arrow","code":"() => [this.scale([1, 2]), this.pick(), [1].map(this.one.bind(this)), this.one.call(this, 5)]","captures":[],"this":{"members":[["scale",{"call":true}],["pick",{"call":true}],["one",{"members":[["bind",{"call":true}],["call",{"call":true}]]}]],"receiverOf":[["this","one"],["this","one"]]}}';
}
