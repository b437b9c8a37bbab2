import * as _enclose from "enclose-ts/marks";
import { remote } from '../../support/remote';
let reads = 0;
class First {
  static {
    _enclose.type(this, _enclose$First());
  }
  name() {
    return 'first';
  }
}
class Second {
  static {
    _enclose.type(this, _enclose$Second());
  }
  name() {
    return 'second';
  }
}
const bases = {
  get next() {
    return reads++ === 0 ? First : Second;
  }
};
class Child extends bases.next {
  static {
    _enclose.type(this, _enclose$Child());
  }
}
export const main = async () => [await remote(_enclose.fn(() => new Child().name(), _enclose$main(), () => ({
  Child: [() => Child]
}))), reads];
function _enclose$First() {
  return '{"v":1,"id":"src/classes/parent-behind-a-getter/input.ts:4:1","at":"src/classes/parent-behind-a-getter/input.ts:4:1","label":"First","members":[{"key":"name","at":"src/classes/parent-behind-a-getter/input.ts:4:15","label":"First.name","form":"method","code":"_() { return \'first\'; }","captures":[]}],"construct":{"at":"src/classes/parent-behind-a-getter/input.ts:4:1","label":"First","form":"class","code":"class {\\n}","captures":[]}}';
}
function _enclose$Second() {
  return '{"v":1,"id":"src/classes/parent-behind-a-getter/input.ts:5:1","at":"src/classes/parent-behind-a-getter/input.ts:5:1","label":"Second","members":[{"key":"name","at":"src/classes/parent-behind-a-getter/input.ts:5:16","label":"Second.name","form":"method","code":"_() { return \'second\'; }","captures":[]}],"construct":{"at":"src/classes/parent-behind-a-getter/input.ts:5:1","label":"Second","form":"class","code":"class {\\n}","captures":[]}}';
}
function _enclose$Child() {
  return '{"v":1,"id":"src/classes/parent-behind-a-getter/input.ts:7:1","at":"src/classes/parent-behind-a-getter/input.ts:7:1","label":"Child","members":[],"construct":{"at":"src/classes/parent-behind-a-getter/input.ts:7:1","label":"Child","form":"class","code":"class extends $enclose_parent {\\n}","captures":[]},"derived":true}';
}
function _enclose$main() {
  return '{"v":1,"at":"src/classes/parent-behind-a-getter/input.ts:9:47","label":"main","form":"arrow","code":"() => new Child().name()","captures":[{"name":"Child","kind":"value","usage":{"construct":true},"late":true,"certain":true}]}';
}
