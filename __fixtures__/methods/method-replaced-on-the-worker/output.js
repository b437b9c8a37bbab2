import * as _enclose from "enclose-ts/marks";
_enclose.fn(readAfter, _enclose$readAfter());
_enclose.fn(replace, _enclose$replace(), () => ({
  readAfter: readAfter
}));
_enclose.fn(assign, _enclose$assign(), () => ({
  Assigned: [() => Assigned],
  readAfter: readAfter
}));
_enclose.fn(extend, _enclose$extend(), () => ({
  Extended: [() => Extended],
  readAfter: readAfter
}));
import { remote } from '../../support/remote';

// Each replacement reads `after`, which the method that it replaces does not.
function readAfter() {
  return this.after;
}
function replace(holder) {
  holder.read = readAfter;
}
class Assigned {
  static {
    _enclose.type(this, _enclose$Assigned());
  }
  before = 1;
  after = 2;
  read() {
    return this.before;
  }
}
function assign() {
  Object.assign(Assigned.prototype, {
    read: readAfter
  });
}
const assigned = new Assigned();
class Extended {
  static {
    _enclose.type(this, _enclose$Extended());
  }
  after = 3;
}
function extend() {
  Extended.prototype.added = readAfter;
}
const extended = new Extended();
class Base {
  static {
    _enclose.type(this, _enclose$Base());
  }
  static before = 1;
  static read() {
    return this.before;
  }
}
class Derived extends Base {
  static {
    _enclose.type(this, _enclose$Derived());
  }
  static after = 4;
}
const lender = _enclose.object({
  read() {
    return this.before;
  }
}, _enclose$definition());
const borrower = {
  before: 1,
  after: 5
};
export const main = async () => [await remote(_enclose.fn(() => (assign(), assigned.read()), _enclose$main(), () => ({
  assign: assign,
  assigned: assigned
}))), await remote(_enclose.fn(() => (extend(), extended.added()), _enclose$main$2(), () => ({
  extend: extend,
  extended: extended
}))), await remote(_enclose.fn(() => (replace(Base), Derived.read()), _enclose$main$3(), () => ({
  replace: replace,
  Base: [() => Base],
  Derived: [() => Derived]
}))), await remote(_enclose.fn(() => (replace(lender), lender.read.call(borrower)), _enclose$main$4(), () => ({
  replace: replace,
  lender: lender,
  borrower: borrower
})))];
function _enclose$readAfter() {
  return '{"v":1,"at":"src/methods/method-replaced-on-the-worker/input.ts:4:1","label":"readAfter","form":"function","code":"function () { return this.after; }","captures":[],"this":{"members":[["after",{"whole":true}]]}}';
}
function _enclose$replace() {
  return '{"v":1,"at":"src/methods/method-replaced-on-the-worker/input.ts:5:1","label":"replace","form":"function","code":"function (holder) { holder.read = readAfter; }","captures":[{"name":"readAfter","kind":"value","usage":{"whole":true}}],"parameters":[{"members":[["read",{"write":"only"}]]}]}';
}
function _enclose$assign() {
  return '{"v":1,"at":"src/methods/method-replaced-on-the-worker/input.ts:8:1","label":"assign","form":"function","code":"function () { Object.assign(Assigned.prototype, { read: readAfter }); }","captures":[{"name":"Assigned","kind":"value","usage":{"members":[["prototype",{"whole":true}]]},"late":true,"certain":true},{"name":"readAfter","kind":"value","usage":{"whole":true}}]}';
}
function _enclose$extend() {
  return '{"v":1,"at":"src/methods/method-replaced-on-the-worker/input.ts:12:1","label":"extend","form":"function","code":"function () { (Extended.prototype).added = readAfter; }","captures":[{"name":"Extended","kind":"value","usage":{"members":[["prototype",{"members":[["added",{"write":"only"}]]}]]},"late":true},{"name":"readAfter","kind":"value","usage":{"whole":true}}]}';
}
function _enclose$Assigned() {
  return '{"v":1,"id":"src/methods/method-replaced-on-the-worker/input.ts:7:1","at":"src/methods/method-replaced-on-the-worker/input.ts:7:1","label":"Assigned","members":[{"key":"read","at":"src/methods/method-replaced-on-the-worker/input.ts:7:41","label":"Assigned.read","form":"method","code":"_() { return this.before; }","captures":[],"this":{"members":[["before",{"whole":true}]]}}],"construct":{"at":"src/methods/method-replaced-on-the-worker/input.ts:7:1","label":"Assigned","form":"class","code":"class {\\n    before = 1;\\n    after = 2;\\n}","captures":[]}}';
}
function _enclose$Extended() {
  return '{"v":1,"id":"src/methods/method-replaced-on-the-worker/input.ts:11:1","at":"src/methods/method-replaced-on-the-worker/input.ts:11:1","label":"Extended","members":[],"construct":{"at":"src/methods/method-replaced-on-the-worker/input.ts:11:1","label":"Extended","form":"class","code":"class {\\n    after = 3;\\n}","captures":[]}}';
}
function _enclose$Base() {
  return '{"v":1,"id":"src/methods/method-replaced-on-the-worker/input.ts:15:1","at":"src/methods/method-replaced-on-the-worker/input.ts:15:1","label":"Base","members":[{"key":"read","static":true,"at":"src/methods/method-replaced-on-the-worker/input.ts:15:33","label":"Base.read","form":"method","code":"_() { return this.before; }","captures":[],"this":{"members":[["before",{"whole":true}]]}}],"construct":{"at":"src/methods/method-replaced-on-the-worker/input.ts:15:1","label":"Base","form":"class","code":"class {\\n}","captures":[]}}';
}
function _enclose$Derived() {
  return '{"v":1,"id":"src/methods/method-replaced-on-the-worker/input.ts:16:1","at":"src/methods/method-replaced-on-the-worker/input.ts:16:1","label":"Derived","members":[],"construct":{"at":"src/methods/method-replaced-on-the-worker/input.ts:16:1","label":"Derived","form":"class","code":"class extends $enclose_parent {\\n}","captures":[]},"derived":true}';
}
function _enclose$definition() {
  return '{"v":1,"members":[{"key":"read","at":"src/methods/method-replaced-on-the-worker/input.ts:18:18","label":"lender.read","form":"method","code":"_() { return this.before; }","captures":[],"this":{"members":[["before",{"whole":true}]]}}]}';
}
function _enclose$main() {
  return '{"v":1,"at":"src/methods/method-replaced-on-the-worker/input.ts:22:16","label":"main","form":"arrow","code":"() => (assign(), assigned.read())","captures":[{"name":"assign","kind":"value","usage":{"call":true}},{"name":"assigned","kind":"value","usage":{"members":[["read",{"call":true}]]}}]}';
}
function _enclose$main$2() {
  return '{"v":1,"at":"src/methods/method-replaced-on-the-worker/input.ts:23:16","label":"main","form":"arrow","code":"() => (extend(), extended.added())","captures":[{"name":"extend","kind":"value","usage":{"call":true}},{"name":"extended","kind":"value","usage":{"members":[["added",{"call":true}]]}}]}';
}
function _enclose$main$3() {
  return '{"v":1,"at":"src/methods/method-replaced-on-the-worker/input.ts:24:16","label":"main","form":"arrow","code":"() => (replace(Base), Derived.read())","captures":[{"name":"replace","kind":"value","usage":{"call":true}},{"name":"Base","kind":"value","usage":{"argumentOf":[[["replace"],0]]},"late":true},{"name":"Derived","kind":"value","usage":{"members":[["read",{"call":true}]]},"late":true}]}';
}
function _enclose$main$4() {
  return '{"v":1,"at":"src/methods/method-replaced-on-the-worker/input.ts:25:16","label":"main","form":"arrow","code":"() => (replace(lender), lender.read.call(borrower))","captures":[{"name":"replace","kind":"value","usage":{"call":true}},{"name":"lender","kind":"value","usage":{"members":[["read",{"members":[["call",{"call":true}]]}]],"argumentOf":[[["replace"],0]]}},{"name":"borrower","kind":"value","usage":{"receiverOf":[["lender","read"]]}}]}';
}
