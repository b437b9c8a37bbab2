import * as _enclose from "enclose-ts/marks";
import { remote } from '../../support/remote';
const KEY = 'dyn';
const tag = Symbol.for('tag');
class Odd {
  static {
    _enclose.type(this, _enclose$Odd(), () => ({
      KEY: KEY
    }));
  }
  [KEY] = 1;
  [_enclose.key(tag, "src/classes/computed-member-names/input.ts:8:3")]() {
    return 2;
  }
  ['a-b']() {
    return 3;
  }
  static [_enclose.key(Symbol.hasInstance, "src/classes/computed-member-names/input.ts:14:3")](x) {
    return x === 5;
  }
  [_enclose.key(Symbol.toPrimitive, "src/classes/computed-member-names/input.ts:17:3")]() {
    return 9;
  }
}
const table = _enclose.object({
  [_enclose.key(`on${KEY}`, "src/classes/computed-member-names/input.ts:23:3")]() {
    return 4;
  },
  [_enclose.key(KEY, "src/classes/computed-member-names/input.ts:26:10")]: _enclose.fn(_enclose.named(() => 5, "src/classes/computed-member-names/input.ts:26:10"), _enclose$table()),
  0() {
    return 6;
  },
  async *gen() {
    yield 7;
  }
}, _enclose$definition());
const odd = new Odd();
export const main = () => remote(_enclose.fn(async () => [odd[KEY], odd[tag](), odd['a-b'](), 5 instanceof Odd, +odd, new Odd()[KEY], table[`on${KEY}`](), table[KEY](), table[0](), (await table.gen().next()).value], _enclose$main(), () => ({
  odd: odd,
  KEY: KEY,
  tag: tag,
  Odd: [() => Odd],
  table: table
})));
function _enclose$Odd() {
  return '{"v":1,"id":"src/classes/computed-member-names/input.ts:6:1","at":"src/classes/computed-member-names/input.ts:6:1","label":"Odd","members":[{"at":"src/classes/computed-member-names/input.ts:8:3","label":"Odd.[tag]","form":"method","code":"_() {\\n    return 2;\\n}","captures":[]},{"key":"a-b","at":"src/classes/computed-member-names/input.ts:11:3","label":"Odd.a-b","form":"method","code":"_() {\\n    return 3;\\n}","captures":[]},{"static":true,"at":"src/classes/computed-member-names/input.ts:14:3","label":"Odd.[Symbol.hasInstance]","form":"method","code":"_(x) {\\n    return x === 5;\\n}","captures":[],"parameters":[{}]},{"at":"src/classes/computed-member-names/input.ts:17:3","label":"Odd.[Symbol.toPrimitive]","form":"method","code":"_() {\\n    return 9;\\n}","captures":[]}],"construct":{"at":"src/classes/computed-member-names/input.ts:6:1","label":"Odd","form":"class","code":"class {\\n    #$enclose_0 = ({}).constructor.defineProperty(this, KEY, { value: 1, writable: true, enumerable: true, configurable: true });\\n}","captures":[{"name":"KEY","kind":"value","usage":{"whole":true}}]}}';
}
function _enclose$definition() {
  return '{"v":1,"members":[{"at":"src/classes/computed-member-names/input.ts:23:3","label":"table.[(…)]","form":"method","code":"_() {\\n    return 4;\\n}","captures":[]},{"key":"0","at":"src/classes/computed-member-names/input.ts:27:3","label":"table.0","form":"method","code":"_() {\\n    return 6;\\n}","captures":[]},{"key":"gen","at":"src/classes/computed-member-names/input.ts:30:3","label":"table.gen","form":"method","code":"async *_() {\\n    yield 7;\\n}","coroutine":true,"captures":[]}]}';
}
function _enclose$table() {
  return '{"v":1,"at":"src/classes/computed-member-names/input.ts:26:10","label":"table","form":"arrow","code":"() => 5","captures":[]}';
}
function _enclose$main() {
  return '{"v":1,"at":"src/classes/computed-member-names/input.ts:38:10","label":"main","form":"arrow","code":"async () => [\\n    odd[KEY],\\n    odd[tag](),\\n    odd[\'a-b\'](),\\n    (5) instanceof Odd,\\n    +odd,\\n    new Odd()[KEY],\\n    table[`on${KEY}`](),\\n    table[KEY](),\\n    table[0](),\\n    (await table.gen().next()).value,\\n]","coroutine":true,"captures":[{"name":"odd","kind":"value","usage":{"whole":true,"members":[["a-b",{"call":true}]]}},{"name":"KEY","kind":"value","usage":{"whole":true,"printed":true}},{"name":"tag","kind":"value","usage":{"whole":true}},{"name":"Odd","kind":"value","usage":{"construct":true,"instanceOf":true},"late":true,"certain":true},{"name":"table","kind":"value","usage":{"whole":true,"members":[["0",{"call":true}],["gen",{"call":true}]]}}],"unnamed":{"names":["dyn","ondyn"]}}';
}
