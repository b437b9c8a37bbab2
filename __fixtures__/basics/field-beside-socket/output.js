// captures: this.factor
// max-bytes: 600
import * as _enclose from "enclose-ts/marks";
import { Socket } from 'node:net';
import { remote } from '../../support/remote';
class Scaler {
  link = new Socket();
  factor = 3;
  run() {
    return remote(_enclose.closure(x => x * this.factor, _enclose$Scaler_run(), () => ({
      this: this
    }), () => {
      const factor = this.factor;
      return [factor];
    }), 14);
  }
}
export const main = () => new Scaler().run();
function _enclose$Scaler_run() {
  return '{"v":1,"at":"src/basics/field-beside-socket/input.ts:9:25","label":"Scaler.run","form":"arrow","code":"x => x * this.factor","captures":[],"this":{"members":[["factor",{"whole":true}]]},"fields":[{"key":"factor","name":"factor","spans":[[9,20]]}]}';
}
