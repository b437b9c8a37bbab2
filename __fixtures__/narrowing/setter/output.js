import * as _enclose from "enclose-ts/marks";
import { Socket } from 'node:net';
import { remote } from '../../support/remote';
class Meter {
  static {
    _enclose.type(this, _enclose$Meter());
  }
  link = new Socket();
  raw = 0;
  get value() {
    return this.raw;
  }
  set value(next) {
    this.raw = next * 2;
  }
  bump() {
    this.value = 4;
  }
  run() {
    return remote(_enclose.closure(() => {
      const before = this.raw;
      this.bump();
      return [before, this.raw, this.value];
    }, _enclose$Meter_run(), () => ({
      this: this
    }), () => {
      const raw = this.raw;
      return [raw];
    }));
  }
}
export const main = () => new Meter().run();
function _enclose$Meter() {
  return '{"v":1,"id":"src/narrowing/setter/input.ts:4:1","at":"src/narrowing/setter/input.ts:4:1","label":"Meter","members":[{"key":"value","at":"src/narrowing/setter/input.ts:7:3","label":"Meter.value","form":"get","code":"get _() {\\n    return this.raw;\\n}","captures":[],"this":{"members":[["raw",{"whole":true}]]}},{"key":"value","at":"src/narrowing/setter/input.ts:10:3","label":"Meter.value","form":"set","code":"set _(next) {\\n    this.raw = next * 2;\\n}","captures":[],"this":{"members":[["raw",{"write":"only"}]]}},{"key":"bump","at":"src/narrowing/setter/input.ts:13:3","label":"Meter.bump","form":"method","code":"_() {\\n    this.value = 4;\\n}","captures":[],"this":{"members":[["value",{"write":"only"}]]}}]}';
}
function _enclose$Meter_run() {
  return '{"v":1,"at":"src/narrowing/setter/input.ts:17:19","label":"Meter.run","form":"arrow","code":"() => {\\n    const before = this.raw;\\n    this.bump();\\n    return [before, this.raw, this.value];\\n}","captures":[],"this":{"members":[["raw",{"whole":true}],["bump",{"call":true}],["value",{"whole":true}]]},"fields":[{"key":"raw","name":"raw","spans":[[27,35],[74,82]]}]}';
}
