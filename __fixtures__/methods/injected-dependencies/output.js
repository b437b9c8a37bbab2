import * as _enclose from "enclose-ts/marks";
import { Socket } from 'node:net';
import { remote } from '../../support/remote';
class Fixed {
  static {
    _enclose.type(this, _enclose$Fixed());
  }
  link = new Socket();
  constructor(t) {
    this.t = t;
  }
  now() {
    return this.t;
  }
}
class Rates {
  static {
    _enclose.type(this, _enclose$Rates());
  }
  link = new Socket();
  constructor(clock, table) {
    this.clock = clock;
    this.table = table;
  }
  of(k) {
    return this.table.get(k) + this.clock.now();
  }
}
class Service {
  constructor(deps) {
    this.deps = deps;
  }
  run() {
    const {
      rates
    } = this.deps;
    return remote(_enclose.closure(k => rates.of(k) + this.deps.rates.of(k), _enclose$Service_run(), () => ({
      this: this,
      rates: rates
    }), () => {
      const deps = this.deps;
      return [deps];
    }), 'a');
  }
}
export const main = () => new Service({
  rates: new Rates(new Fixed(5), new Map([['a', 1]])),
  link: new Socket()
}).run();
function _enclose$Fixed() {
  return '{"v":1,"id":"src/methods/injected-dependencies/input.ts:8:1","at":"src/methods/injected-dependencies/input.ts:8:1","label":"Fixed","members":[{"key":"now","at":"src/methods/injected-dependencies/input.ts:11:3","label":"Fixed.now","form":"method","code":"_() {\\n    return this.t;\\n}","captures":[],"this":{"members":[["t",{"whole":true}]]}}]}';
}
function _enclose$Rates() {
  return '{"v":1,"id":"src/methods/injected-dependencies/input.ts:16:1","at":"src/methods/injected-dependencies/input.ts:16:1","label":"Rates","members":[{"key":"of","at":"src/methods/injected-dependencies/input.ts:22:3","label":"Rates.of","form":"method","code":"_(k) {\\n    return this.table.get(k) + this.clock.now();\\n}","captures":[],"this":{"members":[["table",{"members":[["get",{"call":true}]]}],["clock",{"members":[["now",{"call":true}]]}]]},"parameters":[{"argumentOf":[[["this","table","get"],0]]}]}]}';
}
function _enclose$Service_run() {
  return '{"v":1,"at":"src/methods/injected-dependencies/input.ts:31:19","label":"Service.run","form":"arrow","code":"k => rates.of(k) + this.deps.rates.of(k)","captures":[{"name":"rates","kind":"value","usage":{"members":[["of",{"call":true}]]}}],"this":{"members":[["deps",{"members":[["rates",{"members":[["of",{"call":true}]]}]]}]]},"parameters":[{"argumentOf":[[["rates","of"],0],[["this","deps","rates","of"],0]]}],"fields":[{"key":"deps","name":"deps","spans":[[19,28]]}]}';
}
