import * as _enclose from "enclose-ts/marks";
import { remote } from '../../support/remote';
class Stack {
  static {
    _enclose.type(this, _enclose$Stack(), () => ({
      "#items": object => object.#items,
      "#": object => #items in object,
      "#access": () => ({
        "#items": [object => object.#items, (object, value) => {
          object.#items = value;
        }]
      })
    }));
  }
  #items = [];
  push(x) {
    this.#items.push(x);
    return this;
  }
  *[_enclose.key(Symbol.iterator, "src/classes/whole-class-hierarchy/input.ts:9:3")]() {
    yield* this.#items;
  }
  get size() {
    return this.#items.length;
  }
}
class Named extends Stack {
  static {
    _enclose.type(this, _enclose$Named());
  }
  static kind = 'named';
  constructor(name) {
    super();
    this.name = name;
  }
}
class Oops extends Error {
  static {
    _enclose.type(this, _enclose$Oops(), () => ({
      extends: () => Error
    }));
  }
  constructor(status) {
    super(`status ${status}`);
    this.status = status;
    this.name = 'Oops';
  }
}
class Counts extends Map {
  static {
    _enclose.type(this, _enclose$Counts(), () => ({
      extends: () => Map
    }));
  }
  total() {
    return [...this.values()].reduce((a, b) => a + b, 0);
  }
}
const named = new Named('n').push(1).push(2);
const oops = new Oops(4);
const counts = new Counts([['a', 2]]);
export const main = () => remote(_enclose.fn(() => [[...named], named instanceof Stack, named.size, named.constructor.kind, oops instanceof Error, oops.message, oops.status, counts.total(), new Oops(5).message, [...new Named('m').push(9)]], _enclose$main(), () => ({
  named: named,
  Stack: [() => Stack],
  oops: oops,
  counts: counts,
  Oops: [() => Oops],
  Named: [() => Named]
})));
function _enclose$Stack() {
  return '{"v":1,"id":"src/classes/whole-class-hierarchy/input.ts:3:1","at":"src/classes/whole-class-hierarchy/input.ts:3:1","label":"Stack","members":[{"key":"push","at":"src/classes/whole-class-hierarchy/input.ts:5:3","label":"Stack.push","form":"method","code":"_(x) {\\n    this.#items.push(x);\\n    return this;\\n}","captures":[],"this":{"whole":true,"members":[["#items",{"members":[["push",{"call":true}]]},"src/classes/whole-class-hierarchy/input.ts:3:1"]]},"parameters":[{"argumentOf":[[["this","#items","push"],0]]}],"within":{"classId":"src/classes/whole-class-hierarchy/input.ts:3:1","privateNames":true}},{"at":"src/classes/whole-class-hierarchy/input.ts:9:3","label":"Stack.[Symbol.iterator]","form":"method","code":"*_() {\\n    yield* this.#items;\\n}","coroutine":true,"captures":[],"this":{"members":[["#items",{"whole":true},"src/classes/whole-class-hierarchy/input.ts:3:1"]]},"within":{"classId":"src/classes/whole-class-hierarchy/input.ts:3:1","privateNames":true}},{"key":"size","at":"src/classes/whole-class-hierarchy/input.ts:12:3","label":"Stack.size","form":"get","code":"get _() {\\n    return this.#items.length;\\n}","captures":[],"this":{"members":[["#items",{"members":[["length",{"whole":true}]]},"src/classes/whole-class-hierarchy/input.ts:3:1"]]},"within":{"classId":"src/classes/whole-class-hierarchy/input.ts:3:1","privateNames":true}}],"construct":{"at":"src/classes/whole-class-hierarchy/input.ts:3:1","label":"Stack","form":"class","code":"class {\\n    #$enclose_0 = $enclose_brand(this);\\n    #$enclose_1 = this.#items = [];\\n}","captures":[],"within":{"classId":"src/classes/whole-class-hierarchy/input.ts:3:1","privateNames":true}},"privateNames":[{"name":"#items","kind":"field"}]}';
}
function _enclose$Named() {
  return '{"v":1,"id":"src/classes/whole-class-hierarchy/input.ts:17:1","at":"src/classes/whole-class-hierarchy/input.ts:17:1","label":"Named","members":[],"construct":{"at":"src/classes/whole-class-hierarchy/input.ts:17:1","label":"Named","form":"class","code":"class extends $enclose_parent {\\n    constructor(name) {\\n        super();\\n        this.name = name;\\n    }\\n}","captures":[]},"derived":true}';
}
function _enclose$Oops() {
  return '{"v":1,"id":"src/classes/whole-class-hierarchy/input.ts:24:1","at":"src/classes/whole-class-hierarchy/input.ts:24:1","label":"Oops","members":[],"construct":{"at":"src/classes/whole-class-hierarchy/input.ts:24:1","label":"Oops","form":"class","code":"class extends $enclose_parent {\\n    constructor(status) {\\n        super(`status ${status}`);\\n        this.status = status;\\n        this.name = \'Oops\';\\n    }\\n}","captures":[]},"derived":true,"parentInScope":true}';
}
function _enclose$Counts() {
  return '{"v":1,"id":"src/classes/whole-class-hierarchy/input.ts:31:1","at":"src/classes/whole-class-hierarchy/input.ts:31:1","label":"Counts","members":[{"key":"total","at":"src/classes/whole-class-hierarchy/input.ts:32:3","label":"Counts.total","form":"method","code":"_() {\\n    return [...this.values()].reduce((a, b) => a + b, 0);\\n}","captures":[],"this":{"members":[["values",{"call":true}]]}}],"construct":{"at":"src/classes/whole-class-hierarchy/input.ts:31:1","label":"Counts","form":"class","code":"class extends $enclose_parent {\\n}","captures":[]},"derived":true,"parentInScope":true}';
}
function _enclose$main() {
  return '{"v":1,"at":"src/classes/whole-class-hierarchy/input.ts:42:10","label":"main","form":"arrow","code":"() => [\\n    [...named],\\n    named instanceof Stack,\\n    named.size,\\n    (named.constructor).kind,\\n    oops instanceof Error,\\n    oops.message,\\n    oops.status,\\n    counts.total(),\\n    new Oops(5).message,\\n    [...new Named(\'m\').push(9)],\\n]","captures":[{"name":"named","kind":"value","usage":{"whole":true,"classTested":true,"members":[["size",{"whole":true}],["constructor",{"members":[["kind",{"whole":true}]]}]]}},{"name":"Stack","kind":"value","usage":{"instanceOf":true},"late":true,"certain":true},{"name":"oops","kind":"value","usage":{"classTested":true,"members":[["message",{"whole":true}],["status",{"whole":true}]]}},{"name":"counts","kind":"value","usage":{"members":[["total",{"call":true}]]}},{"name":"Oops","kind":"value","usage":{"construct":true},"late":true,"certain":true},{"name":"Named","kind":"value","usage":{"construct":true},"late":true,"certain":true}]}';
}
