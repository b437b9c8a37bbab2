import * as _enclose from "enclose-ts/marks";
import { remote } from '../../support/remote';
class Base {
  static {
    _enclose.type(this, _enclose$Base());
  }
  constructor(kind) {
    this.kind = kind;
  }
}
class Derived extends Base {
  static {
    _enclose.type(this, _enclose$Derived());
  }
  constructor(size) {
    try {
      super('sized');
      this.size = size;
    } finally {
      size++;
    }
  }
}
export const main = () => remote(_enclose.fn(() => [new Derived(2).kind, new Derived(2).size], _enclose$main(), () => ({
  Derived: [() => Derived]
})));
function _enclose$Base() {
  return '{"v":1,"id":"src/classes/super-in-branches/input.ts:3:1","at":"src/classes/super-in-branches/input.ts:3:1","label":"Base","members":[],"construct":{"at":"src/classes/super-in-branches/input.ts:3:1","label":"Base","form":"class","code":"class {\\n    constructor(kind) {\\n        this.kind = kind;\\n    }\\n}","captures":[]}}';
}
function _enclose$Derived() {
  return '{"v":1,"id":"src/classes/super-in-branches/input.ts:4:1","at":"src/classes/super-in-branches/input.ts:4:1","label":"Derived","members":[],"construct":{"at":"src/classes/super-in-branches/input.ts:4:1","label":"Derived","form":"class","code":"class extends $enclose_parent {\\n    constructor(size) {\\n        try {\\n            (super(\'sized\'), this.size = size, this);\\n        }\\n        finally {\\n            size++;\\n        }\\n    }\\n}","captures":[]},"derived":true}';
}
function _enclose$main() {
  return '{"v":1,"at":"src/classes/super-in-branches/input.ts:10:34","label":"main","form":"arrow","code":"() => [new Derived(2).kind, new Derived(2).size]","captures":[{"name":"Derived","kind":"value","usage":{"construct":true},"late":true,"certain":true}]}';
}
