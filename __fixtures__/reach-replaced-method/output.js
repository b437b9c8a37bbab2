import * as _enclose from "enclose-ts/marks";
import { Socket } from 'node:net';
import { remote } from '../support/remote';
class Job {
  static {
    _enclose.type(this, '{"v":1,"id":"src/reach-replaced-method/input.ts:4:1","at":"src/reach-replaced-method/input.ts:4:1","label":"Job","members":[{"key":"step","at":"src/reach-replaced-method/input.ts:7:3","label":"Job.step","form":"method","code":"_(n) {\\n    return n + this.k;\\n}","captures":[],"this":{"members":[["k",{"whole":true}]]}}]}');
  }
  link = new Socket();
  k = 2;
  step(n) {
    return n + this.k;
  }
  run() {
    return remote(_enclose.fn(n => this.step(n), '{"v":1,"at":"src/reach-replaced-method/input.ts:11:19","label":"Job.run","form":"arrow","code":"n => this.step(n)","captures":[],"this":{"members":[["step",{"call":true}]]},"parameters":[{"argumentOf":[[["this","step"],0]]}]}', () => ({
      this: this
    })), 1);
  }
}
export async function main() {
  const [plain, arrow, own] = [new Job(), new Job(), new Job()];
  const extra = 100;
  arrow.step = _enclose.fn(n => n + extra, '{"v":1,"at":"src/reach-replaced-method/input.ts:18:16","label":"main.arrow.step","form":"arrow","code":"n => n + extra","captures":[{"name":"extra","kind":"value","usage":{"whole":true}}]}', () => ({
    extra: extra
  }));
  own.step = _enclose.fn(function (n) {
    return n * this.k * 10;
  }, '{"v":1,"at":"src/reach-replaced-method/input.ts:19:14","label":"main.own.step","form":"function","code":"function (n) {\\n    return n * this.k * 10;\\n}","captures":[],"this":{"members":[["k",{"whole":true}]]}}');
  return [await plain.run(), await arrow.run(), await own.run()];
}
