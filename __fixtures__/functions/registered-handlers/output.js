import * as _enclose from "enclose-ts/marks";
import { remote } from '../../support/remote';
class Bus {
  handlers = new Map();
  on(name, handler) {
    if (!this.handlers.has(name)) this.handlers.set(name, []);
    this.handlers.get(name).push(handler);
    return this;
  }
  emit(name, n) {
    return remote(_enclose.closure(() => this.handlers.get(name).map(h => h(n)), _enclose$Bus_emit(), () => ({
      this: this,
      name: name,
      n: n
    }), () => {
      const handlers = this.handlers;
      return [handlers];
    }));
  }
}
class Lazy {
  constructor(source, ops = []) {
    this.source = source;
    this.ops = ops;
  }
  map(fn) {
    return new Lazy(this.source, [...this.ops, fn]);
  }
  run() {
    const {
      source,
      ops
    } = this;
    return remote(_enclose.fn(() => source.map(x => ops.reduce((v, op) => op(v), x)), _enclose$Lazy_run(), () => ({
      source: source,
      ops: ops
    })));
  }
}
export const main = async () => [await new Bus().on('a', _enclose.fn(n => n + 1, _enclose$main())).on('a', _enclose.fn(function (n) {
  return n * 3;
}, _enclose$main$2())).emit('a', 2), await new Lazy([1]).map(_enclose.fn(x => x + 1, _enclose$main$3())).map(_enclose.fn(x => `${x}`, _enclose$main$4())).run()];
function _enclose$Bus_emit() {
  return '{"v":1,"at":"src/functions/registered-handlers/input.ts:13:19","label":"Bus.emit","form":"arrow","code":"() => this.handlers.get(name).map((h) => h(n))","captures":[{"name":"name","kind":"value","usage":{"argumentOf":[[["this","handlers","get"],0]]}},{"name":"n","kind":"value","usage":{"whole":true}}],"this":{"members":[["handlers",{"members":[["get",{"call":true}]]}]]},"fields":[{"key":"handlers","name":"handlers","spans":[[6,19]]}]}';
}
function _enclose$Lazy_run() {
  return '{"v":1,"at":"src/functions/registered-handlers/input.ts:27:19","label":"Lazy.run","form":"arrow","code":"() => source.map((x) => ops.reduce((v, op) => op(v), x))","captures":[{"name":"source","kind":"value","usage":{"members":[["map",{"call":true}]]}},{"name":"ops","kind":"value","usage":{"members":[["reduce",{"call":true}]]}}]}';
}
function _enclose$main() {
  return '{"v":1,"at":"src/functions/registered-handlers/input.ts:33:14","label":"main","form":"arrow","code":"n => n + 1","captures":[]}';
}
function _enclose$main$2() {
  return '{"v":1,"at":"src/functions/registered-handlers/input.ts:34:14","label":"main","form":"function","code":"function (n) {\\n    return n * 3;\\n}","captures":[]}';
}
function _enclose$main$3() {
  return '{"v":1,"at":"src/functions/registered-handlers/input.ts:39:10","label":"main","form":"arrow","code":"x => x + 1","captures":[]}';
}
function _enclose$main$4() {
  return '{"v":1,"at":"src/functions/registered-handlers/input.ts:40:10","label":"main","form":"arrow","code":"x => `${x}`","captures":[]}';
}
