import * as _enclose from "enclose-ts/marks";
import { remote } from '../../support/remote';
class A {
  static {
    _enclose.type(this, _enclose$A());
  }
  hi() {
    return 'a';
  }
}
class B extends A {
  static {
    _enclose.type(this, _enclose$B());
  }
  hi() {
    return 'b' + super.hi();
  }
}
const kinds = {
  A,
  B,
  C: class extends B {
    static {
      _enclose.type(this, _enclose$kinds_C());
    }
  }
};
const build = Kind => remote(_enclose.fn(() => new Kind().hi(), _enclose$build(), () => ({
  Kind: Kind
})));
export const main = async () => [await remote(_enclose.fn(k => new kinds[k]().hi() + kinds[k].name, _enclose$main(), () => ({
  kinds: kinds
})), 'C'), await build(B)];
function _enclose$A() {
  return '{"v":1,"id":"src/classes/class-as-value/input.ts:3:1","at":"src/classes/class-as-value/input.ts:3:1","label":"A","members":[{"key":"hi","at":"src/classes/class-as-value/input.ts:4:3","label":"A.hi","form":"method","code":"_() {\\n    return \'a\';\\n}","captures":[]}],"construct":{"at":"src/classes/class-as-value/input.ts:3:1","label":"A","form":"class","code":"class {\\n}","captures":[]}}';
}
function _enclose$B() {
  return '{"v":1,"id":"src/classes/class-as-value/input.ts:9:1","at":"src/classes/class-as-value/input.ts:9:1","label":"B","members":[{"key":"hi","at":"src/classes/class-as-value/input.ts:10:3","label":"B.hi","form":"method","code":"_() {\\n    return \'b\' + super.hi();\\n}","captures":[],"this":{},"super":{"members":[["hi",{"call":true}]]}}],"construct":{"at":"src/classes/class-as-value/input.ts:9:1","label":"B","form":"class","code":"class extends $enclose_parent {\\n}","captures":[]},"derived":true}';
}
function _enclose$kinds_C() {
  return '{"v":1,"id":"src/classes/class-as-value/input.ts:15:55","at":"src/classes/class-as-value/input.ts:15:55","label":"kinds.C","members":[],"construct":{"at":"src/classes/class-as-value/input.ts:15:55","label":"kinds.C","form":"class","code":"class extends $enclose_parent {\\n}","captures":[]},"derived":true}';
}
function _enclose$build() {
  return '{"v":1,"at":"src/classes/class-as-value/input.ts:16:45","label":"build","form":"arrow","code":"() => new Kind().hi()","captures":[{"name":"Kind","kind":"value","usage":{"construct":true}}]}';
}
function _enclose$main() {
  return '{"v":1,"at":"src/classes/class-as-value/input.ts:18:47","label":"main","form":"arrow","code":"k => new kinds[k]().hi() + kinds[k].name","captures":[{"name":"kinds","kind":"value","usage":{"whole":true}}]}';
}
