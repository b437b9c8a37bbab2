import * as _enclose from "enclose-ts/marks";
import { Socket } from 'node:net';
import { remote } from '../../support/remote';
class Box {
  static {
    _enclose.type(this, _enclose$Box());
  }
  link = new Socket();
  get area() {
    return this.size.w ** 2;
  }
  run() {
    return remote(_enclose.fn(measure => measure ? this.area : -1, _enclose$Box_run(), () => ({
      this: this
    })), this.size !== undefined);
  }
}
export async function main() {
  const box = new Box();
  const before = await box.run();
  box.size = {
    w: 4
  };
  return [before, await box.run()];
}
function _enclose$Box() {
  return '{"v":1,"id":"src/narrowing/getter-stays-lazy/input.ts:4:1","at":"src/narrowing/getter-stays-lazy/input.ts:4:1","label":"Box","members":[{"key":"area","at":"src/narrowing/getter-stays-lazy/input.ts:7:3","label":"Box.area","form":"get","code":"get _() { return this.size.w ** 2; }","captures":[],"this":{"members":[["size",{"members":[["w",{"whole":true}]]}]]}}]}';
}
function _enclose$Box_run() {
  return '{"v":1,"at":"src/narrowing/getter-stays-lazy/input.ts:8:25","label":"Box.run","form":"arrow","code":"measure => (measure ? this.area : -1)","captures":[],"this":{"members":[["area",{"whole":true}]]},"parameters":[{}]}';
}
