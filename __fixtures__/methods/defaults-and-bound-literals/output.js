import * as _enclose from "enclose-ts/marks";
import { Socket } from 'node:net';
import { remote } from '../../support/remote';
const config = {
  size: 2,
  link: new Socket()
};
class Job {
  static {
    _enclose.type(this, _enclose$Job());
  }
  link = new Socket();
  factor = 3;
  scale(n) {
    return n * this.factor;
  }
  run() {
    return remote(_enclose.closure(({
      size
    } = config, {
      given = config
    } = {}) => [size, given.size].map(function (n) {
      return this.scale(n) + this.factor;
    }.bind(this)), _enclose$Job_run(), () => ({
      this: this,
      config: config
    }), () => {
      const factor = this.factor;
      return [factor];
    }));
  }
}
export const main = () => new Job().run();
function _enclose$Job() {
  return '{"v":1,"id":"src/methods/defaults-and-bound-literals/input.ts:6:1","at":"src/methods/defaults-and-bound-literals/input.ts:6:1","label":"Job","members":[{"key":"scale","at":"src/methods/defaults-and-bound-literals/input.ts:9:3","label":"Job.scale","form":"method","code":"_(n) { return n * this.factor; }","captures":[],"this":{"members":[["factor",{"whole":true}]]}}]}';
}
function _enclose$Job_run() {
  return '{"v":1,"at":"src/methods/defaults-and-bound-literals/input.ts:11:19","label":"Job.run","form":"arrow","code":"({ size } = config, { given = config } = {}) => [size, given.size].map(function (n) { return this.scale(n) + this.factor; }.bind(this))","captures":[{"name":"config","kind":"value","usage":{"members":[["size",{"whole":true}]]}}],"this":{"members":[["scale",{"call":true}],["factor",{"whole":true}]]},"parameters":[{"members":[["size",{"whole":true}]]},{"members":[["given",{"members":[["size",{"whole":true}]]}]]}],"fields":[{"key":"factor","name":"factor","spans":[[109,120]]}]}';
}
