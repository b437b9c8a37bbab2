import * as _enclose from "enclose-ts/marks";
import { remote } from '../../support/remote';
const Loud = Base => class extends Base {
  static {
    _enclose.type(this, _enclose$Loud(), () => ({
      "#end": object => object.#end,
      "#": object => #end in object,
      "#access": () => ({
        "#end": [object => object.#end, (object, value) => {
          object.#end = value;
        }]
      })
    }));
  }
  #end = '!';
  word() {
    return super.word().toUpperCase() + this.#end;
  }
};
class Plain {
  static {
    _enclose.type(this, _enclose$Plain(), () => ({
      remote: [() => remote]
    }));
  }
  text = 'hi';
  word() {
    return this.text;
  }
  run() {
    return remote(_enclose.fn(() => this.word(), _enclose$Plain_run(), () => ({
      this: this
    })));
  }
}
class Final extends Loud(Plain) {
  static {
    _enclose.type(this, _enclose$Final());
  }
}
export const main = async () => [await new Final().run(), await remote(_enclose.fn(() => new Final().word(), _enclose$main(), () => ({
  Final: [() => Final]
})))];
function _enclose$Loud() {
  return '{"v":1,"id":"src/classes/mixin/input.ts:5:3","at":"src/classes/mixin/input.ts:5:3","label":"Loud","members":[{"key":"word","at":"src/classes/mixin/input.ts:7:5","label":"Loud.word","form":"method","code":"_() {\\n    return super.word().toUpperCase() + this.#end;\\n}","captures":[],"this":{"members":[["#end",{"whole":true},"src/classes/mixin/input.ts:5:3"]]},"super":{"members":[["word",{"call":true}]]},"within":{"classId":"src/classes/mixin/input.ts:5:3","privateNames":true}}],"construct":{"at":"src/classes/mixin/input.ts:5:3","label":"Loud","form":"class","code":"class extends $enclose_parent {\\n    #$enclose_0 = $enclose_brand(this);\\n    #$enclose_1 = this.#end = \'!\';\\n}","captures":[],"within":{"classId":"src/classes/mixin/input.ts:5:3","privateNames":true}},"derived":true,"privateNames":[{"name":"#end","kind":"field"}]}';
}
function _enclose$Plain() {
  return '{"v":1,"id":"src/classes/mixin/input.ts:11:1","at":"src/classes/mixin/input.ts:11:1","label":"Plain","members":[{"key":"word","at":"src/classes/mixin/input.ts:13:3","label":"Plain.word","form":"method","code":"_() {\\n    return this.text;\\n}","captures":[],"this":{"members":[["text",{"whole":true}]]}},{"key":"run","at":"src/classes/mixin/input.ts:16:3","label":"Plain.run","form":"method","code":"_() {\\n    return remote(() => this.word());\\n}","captures":[{"name":"remote","kind":"value","usage":{"call":true},"late":true,"certain":true}],"this":{"members":[["word",{"call":true}]]}}],"construct":{"at":"src/classes/mixin/input.ts:11:1","label":"Plain","form":"class","code":"class {\\n    text = \'hi\';\\n}","captures":[]}}';
}
function _enclose$Plain_run() {
  return '{"v":1,"at":"src/classes/mixin/input.ts:17:19","label":"Plain.run","form":"arrow","code":"() => this.word()","captures":[],"this":{"members":[["word",{"call":true}]]}}';
}
function _enclose$Final() {
  return '{"v":1,"id":"src/classes/mixin/input.ts:21:1","at":"src/classes/mixin/input.ts:21:1","label":"Final","members":[],"construct":{"at":"src/classes/mixin/input.ts:21:1","label":"Final","form":"class","code":"class extends $enclose_parent {\\n}","captures":[]},"derived":true}';
}
function _enclose$main() {
  return '{"v":1,"at":"src/classes/mixin/input.ts:22:72","label":"main","form":"arrow","code":"() => new Final().word()","captures":[{"name":"Final","kind":"value","usage":{"construct":true},"late":true,"certain":true}]}';
}
