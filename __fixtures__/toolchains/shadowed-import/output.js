// Compilers rename imports, so added code must mean what a name means where it stands.
import * as _enclose from "enclose-ts/marks";
_enclose.fn(remember, _enclose$remember(), () => ({
  last: [() => last, value => {
    last = value;
  }],
  v: [() => v]
}));
import { remote } from '../../support/remote';
import { name, object, v } from './lib';
let last = '';
function remember(value) {
  last = value + v;
  return last;
}
class Secret {
  static {
    _enclose.type(this, _enclose$Secret(), () => ({
      object: [() => object],
      "#text": object => object.#text,
      "#": object => #text in object
    }));
  }
  #text = 'secret';
  reveal() {
    return this.#text + object;
  }
}
const shadowed = name => remote(_enclose.fn(() => name, _enclose$shadowed(), () => ({
  name: name
})));
const secret = new Secret();
export const main = async () => [await remote(_enclose.fn(() => [name, remember('a'), secret.reveal()], _enclose$main(), () => ({
  name: [() => name],
  remember: remember,
  secret: secret
}))), await shadowed('local')];
function _enclose$remember() {
  return '{"v":1,"at":"src/toolchains/shadowed-import/input.ts:6:1","label":"remember","form":"function","code":"function (value) { last.value = value + v; return last.value; }","captures":[{"name":"last","kind":"shared","usage":{"whole":true,"write":"also"},"certain":true},{"name":"v","kind":"value","usage":{"whole":true},"late":true}]}';
}
function _enclose$Secret() {
  return '{"v":1,"id":"src/toolchains/shadowed-import/input.ts:7:1","at":"src/toolchains/shadowed-import/input.ts:7:1","label":"Secret","members":[{"key":"reveal","at":"src/toolchains/shadowed-import/input.ts:9:3","label":"Secret.reveal","form":"method","code":"_() { return this.#text + object; }","captures":[{"name":"object","kind":"value","usage":{"whole":true},"late":true,"certain":true}],"this":{"members":[["#text",{"whole":true},"src/toolchains/shadowed-import/input.ts:7:1"]]},"within":{"classId":"src/toolchains/shadowed-import/input.ts:7:1","privateNames":true}}],"privateNames":[{"name":"#text","kind":"field"}]}';
}
function _enclose$shadowed() {
  return '{"v":1,"at":"src/toolchains/shadowed-import/input.ts:11:43","label":"shadowed","form":"arrow","code":"() => name","captures":[{"name":"name","kind":"value","usage":{"whole":true}}]}';
}
function _enclose$main() {
  return '{"v":1,"at":"src/toolchains/shadowed-import/input.ts:13:47","label":"main","form":"arrow","code":"() => [name, remember(\'a\'), secret.reveal()]","captures":[{"name":"name","kind":"value","usage":{"whole":true},"late":true,"certain":true},{"name":"remember","kind":"value","usage":{"call":true}},{"name":"secret","kind":"value","usage":{"members":[["reveal",{"call":true}]]}}]}';
}
