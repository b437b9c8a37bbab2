import * as _enclose from "enclose-ts/marks";
import { Socket } from 'node:net';
import { remote } from '../../support/remote';
class Job {
  static {
    _enclose.type(this, _enclose$Job());
  }
  link = new Socket();
  k = 2;
  step(n) {
    return n + this.k;
  }
  run() {
    return remote(_enclose.fn(n => this.step(n), _enclose$Job_run(), () => ({
      this: this
    })), 1);
  }
}
export async function main() {
  const [plain, arrow, own] = [new Job(), new Job(), new Job()];
  const extra = 100;
  arrow.step = _enclose.fn(n => n + extra, _enclose$main_arrow_step(), () => ({
    extra: extra
  }));
  own.step = _enclose.fn(function (n) {
    return n * this.k * 10;
  }, _enclose$main_own_step());
  return [await plain.run(), await arrow.run(), await own.run()];
}
function _enclose$Job() {
  return '{"v":1,"id":"src/methods/replaced-method/input.ts:4:1","at":"src/methods/replaced-method/input.ts:4:1","label":"Job","members":[{"key":"step","at":"src/methods/replaced-method/input.ts:7:3","label":"Job.step","form":"method","code":"_(n) {\\n    return n + this.k;\\n}","captures":[],"this":{"members":[["k",{"whole":true}]]}}]}';
}
function _enclose$Job_run() {
  return '{"v":1,"at":"src/methods/replaced-method/input.ts:11:19","label":"Job.run","form":"arrow","code":"n => this.step(n)","captures":[],"this":{"members":[["step",{"call":true}]]},"parameters":[{"argumentOf":[[["this","step"],0]]}]}';
}
function _enclose$main_arrow_step() {
  return '{"v":1,"at":"src/methods/replaced-method/input.ts:18:16","label":"main.arrow.step","form":"arrow","code":"n => n + extra","captures":[{"name":"extra","kind":"value","usage":{"whole":true}}]}';
}
function _enclose$main_own_step() {
  return '{"v":1,"at":"src/methods/replaced-method/input.ts:19:14","label":"main.own.step","form":"function","code":"function (n) {\\n    return n * this.k * 10;\\n}","captures":[],"this":{"members":[["k",{"whole":true}]]}}';
}
