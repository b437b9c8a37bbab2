// Copies, and methods that are only named like mutators, are no lost write.
import * as _enclose from "enclose-ts/marks";
import { remote } from '../../support/remote';
const rows = [3, 1, 2];
class Bag {
  static {
    _enclose.type(this, _enclose$Bag());
  }
  items = [1];
  get copy() {
    return [...this.items];
  }
  add(n) {
    return n;
  }
  push(n) {
    return n;
  }
}
const bag = new Bag();
const re = /a/g;
export const main = () => remote(_enclose.fn(() => {
  const mine = [...rows];
  mine.push(1);
  let n = rows.length;
  n++;
  re.lastIndex = 0;
  return [mine.sort(), rows.slice().reverse(), bag.copy.push(1), bag.add(1), bag.push(2), n];
}, _enclose$main(), () => ({
  rows: rows,
  re: re,
  bag: bag
})));
function _enclose$Bag() {
  return '{"v":1,"id":"src/narrowing/writes-that-are-not-lost/input.ts:6:1","at":"src/narrowing/writes-that-are-not-lost/input.ts:6:1","label":"Bag","members":[{"key":"copy","at":"src/narrowing/writes-that-are-not-lost/input.ts:8:3","label":"Bag.copy","form":"get","code":"get _() {\\n    return [...this.items];\\n}","captures":[],"this":{"members":[["items",{"whole":true}]]}},{"key":"add","at":"src/narrowing/writes-that-are-not-lost/input.ts:11:3","label":"Bag.add","form":"method","code":"_(n) {\\n    return n;\\n}","captures":[]},{"key":"push","at":"src/narrowing/writes-that-are-not-lost/input.ts:14:3","label":"Bag.push","form":"method","code":"_(n) {\\n    return n;\\n}","captures":[]}]}';
}
function _enclose$main() {
  return '{"v":1,"at":"src/narrowing/writes-that-are-not-lost/input.ts:23:10","label":"main","form":"arrow","code":"() => {\\n    const mine = [...rows];\\n    mine.push(1);\\n    let n = rows.length;\\n    n++;\\n    re.lastIndex = 0;\\n    return [mine.sort(), rows.slice().reverse(), bag.copy.push(1), bag.add(1), bag.push(2), n];\\n}","captures":[{"name":"rows","kind":"value","usage":{"whole":true,"members":[["length",{"whole":true}],["slice",{"call":true}]]}},{"name":"re","kind":"value","usage":{"members":[["lastIndex",{"write":"only"}]]}},{"name":"bag","kind":"value","usage":{"members":[["copy",{"members":[["push",{"call":true}]]}],["add",{"call":true}],["push",{"call":true}]]}}]}';
}
