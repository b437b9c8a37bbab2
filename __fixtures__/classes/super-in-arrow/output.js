import * as _enclose from "enclose-ts/marks";
_enclose.imported(() => Socket, "node:net", "Socket");
import { Socket } from 'node:net';
import { remote } from '../../support/remote';
class Base {
  static {
    _enclose.type(this, _enclose$Base());
  }
  link = new Socket();
  n = 2;
  get size() {
    return this.n;
  }
  say(s) {
    return s.repeat(this.n);
  }
  static kind = 'base';
  static make() {
    return this.kind;
  }
}
class Sub extends Base {
  static {
    _enclose.type(this, _enclose$Sub());
  }
  static kind = 'sub';
  say() {
    return 'no';
  }
  get size() {
    return super.size + 1;
  }
  run() {
    return remote(_enclose.fn(() => [super.say('a'), this.size, Sub.make()], _enclose$Sub_run(), () => ({
      "class Sub": () => Sub,
      this: this,
      Sub: [() => Sub]
    })));
  }
}
const proto = _enclose.object({
  hi() {
    return 'hi';
  }
}, _enclose$definition());
const child = _enclose.object({
  __proto__: proto,
  link: new Socket(),
  hi() {
    return super.hi() + '!';
  }
}, _enclose$definition$2());
export const main = async () => [await new Sub().run(), await remote(_enclose.fn(() => child.hi(), _enclose$main(), () => ({
  child: child
})))];
function _enclose$Base() {
  return '{"v":1,"id":"src/classes/super-in-arrow/input.ts:4:1","at":"src/classes/super-in-arrow/input.ts:4:1","label":"Base","members":[{"key":"size","at":"src/classes/super-in-arrow/input.ts:7:3","label":"Base.size","form":"get","code":"get _() {\\n    return this.n;\\n}","captures":[],"this":{"members":[["n",{"whole":true}]]}},{"key":"say","at":"src/classes/super-in-arrow/input.ts:10:3","label":"Base.say","form":"method","code":"_(s) {\\n    return s.repeat(this.n);\\n}","captures":[],"this":{"members":[["n",{"whole":true}]]},"parameters":[{"members":[["repeat",{"call":true}]]}]},{"key":"make","static":true,"at":"src/classes/super-in-arrow/input.ts:14:3","label":"Base.make","form":"method","code":"_() {\\n    return this.kind;\\n}","captures":[],"this":{"members":[["kind",{"whole":true}]]}}]}';
}
function _enclose$Sub() {
  return '{"v":1,"id":"src/classes/super-in-arrow/input.ts:19:1","at":"src/classes/super-in-arrow/input.ts:19:1","label":"Sub","members":[{"key":"say","at":"src/classes/super-in-arrow/input.ts:21:3","label":"Sub.say","form":"method","code":"_() {\\n    return \'no\';\\n}","captures":[]},{"key":"size","at":"src/classes/super-in-arrow/input.ts:24:3","label":"Sub.size","form":"get","code":"get _() {\\n    return super.size + 1;\\n}","captures":[],"this":{},"super":{"members":[["size",{"whole":true}]]}}],"derived":true}';
}
function _enclose$Sub_run() {
  return '{"v":1,"at":"src/classes/super-in-arrow/input.ts:28:19","label":"Sub.run","form":"arrow","code":"() => [super.say(\'a\'), this.size, Sub.make()]","captures":[{"name":"Sub","kind":"value","usage":{"members":[["make",{"call":true}]]},"late":true,"certain":true}],"this":{"members":[["size",{"whole":true}]]},"super":{"members":[["say",{"call":true}]]},"within":{"classId":"src/classes/super-in-arrow/input.ts:19:1","anchor":"class Sub","named":true}}';
}
function _enclose$definition() {
  return '{"v":1,"members":[{"key":"hi","at":"src/classes/super-in-arrow/input.ts:33:3","label":"proto.hi","form":"method","code":"_() {\\n    return \'hi\';\\n}","captures":[]}]}';
}
function _enclose$definition$2() {
  return '{"v":1,"members":[{"key":"hi","at":"src/classes/super-in-arrow/input.ts:41:3","label":"child.hi","form":"method","code":"_() {\\n    return super.hi() + \'!\';\\n}","captures":[],"this":{},"super":{"members":[["hi",{"call":true}]]}}]}';
}
function _enclose$main() {
  return '{"v":1,"at":"src/classes/super-in-arrow/input.ts:46:70","label":"main","form":"arrow","code":"() => child.hi()","captures":[{"name":"child","kind":"value","usage":{"members":[["hi",{"call":true}]]}}]}';
}
