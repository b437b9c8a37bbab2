// skip-hosts: babel-7-es5-loose (it cannot define Symbol.hasInstance)
import * as _enclose from "enclose-ts/marks";
_enclose.imported(() => Socket, "node:net", "Socket");
import { Socket } from 'node:net';
import { remote } from '../support/remote';
class Shape {
  static {
    _enclose.type(this, '{"v":1,"id":"src/found-in-and-instanceof/input.ts:5:1","at":"src/found-in-and-instanceof/input.ts:5:1","label":"Shape","members":[{"key":"area","at":"src/found-in-and-instanceof/input.ts:7:3","label":"Shape.area","form":"get","code":"get _() { throw new Error(\'`in` runs no getter\'); }","captures":[]},{"key":"run","at":"src/found-in-and-instanceof/input.ts:8:3","label":"Shape.run","form":"method","code":"_() {\\n    return remote(() => [this instanceof Circle ? this.radius : 0, this instanceof Map, \'area\' in this, \'link\' in this, \'sides\' in this]);\\n}","captures":[{"name":"remote","kind":"value","usage":{"call":true},"late":true,"certain":true},{"name":"Circle","kind":"value","usage":{"instanceOf":true},"late":true}],"this":{"classTested":true,"members":[["radius",{"whole":true}],["area",{"presence":true}],["link",{"presence":true}],["sides",{"presence":true}]]}}],"construct":{"at":"src/found-in-and-instanceof/input.ts:5:1","label":"Shape","form":"class","code":"class {\\n    link = new Socket();\\n}","captures":[{"name":"Socket","kind":"import","module":"node:net","export":"Socket"}]}}', () => ({
      remote: [() => remote],
      Circle: [() => Circle],
      Socket: [() => Socket]
    }));
  }
  link = new Socket();
  get area() {
    throw new Error('`in` runs no getter');
  }
  run() {
    return remote(_enclose.closure(() => [this instanceof Circle ? this.radius : 0, this instanceof Map, 'area' in this, 'link' in this, 'sides' in this], '{"v":1,"at":"src/found-in-and-instanceof/input.ts:9:19","label":"Shape.run","form":"arrow","code":"() => [this instanceof Circle ? this.radius : 0, this instanceof Map, \'area\' in this, \'link\' in this, \'sides\' in this]","captures":[{"name":"Circle","kind":"value","usage":{"instanceOf":true},"late":true}],"this":{"classTested":true,"members":[["radius",{"whole":true}],["area",{"presence":true}],["link",{"presence":true}],["sides",{"presence":true}]]},"fields":[{"key":"radius","name":"radius","spans":[[32,43]]}]}', () => ({
      this: this,
      Circle: [() => Circle]
    }), () => {
      const radius = this.radius;
      return [radius];
    }));
  }
}
class Circle extends Shape {
  static {
    _enclose.type(this, '{"v":1,"id":"src/found-in-and-instanceof/input.ts:12:1","at":"src/found-in-and-instanceof/input.ts:12:1","label":"Circle","members":[],"construct":{"at":"src/found-in-and-instanceof/input.ts:12:1","label":"Circle","form":"class","code":"class extends $enclose_parent {\\n    radius = 2;\\n}","captures":[]},"derived":true}');
  }
  radius = 2;
}

// These tests read the left side, so it travels whole.
class Large {
  static {
    _enclose.type(this, '{"v":1,"id":"src/found-in-and-instanceof/input.ts:15:1","at":"src/found-in-and-instanceof/input.ts:15:1","label":"Large","members":[{"static":true,"at":"src/found-in-and-instanceof/input.ts:15:15","label":"Large.[Symbol.hasInstance]","form":"method","code":"_(value) { return value.size > 3; }","captures":[],"parameters":[{"members":[["size",{"whole":true}]]}]}],"construct":{"at":"src/found-in-and-instanceof/input.ts:15:1","label":"Large","form":"class","code":"class {\\n}","captures":[]}}');
  }
  static [_enclose.key(Symbol.hasInstance, "src/found-in-and-instanceof/input.ts:15:15")](value) {
    return value.size > 3;
  }
}
const Even = _enclose.object({
  step: 2,
  [_enclose.key(Symbol.hasInstance, "src/found-in-and-instanceof/input.ts:16:30")](n) {
    return n % this.step === 0;
  }
}, '{"v":1,"members":[{"at":"src/found-in-and-instanceof/input.ts:16:30","label":"Even.[Symbol.hasInstance]","form":"method","code":"_(n) { return n % this.step === 0; }","captures":[],"this":{"members":[["step",{"whole":true}]]}}]}');
const box = {
  size: 5
};
export const main = async () => [await new Circle().run(), await remote(_enclose.fn(n => [box instanceof Large, n instanceof Even], '{"v":1,"at":"src/found-in-and-instanceof/input.ts:19:73","label":"main","form":"arrow","code":"n => [box instanceof Large, n instanceof Even]","captures":[{"name":"box","kind":"value","usage":{"classTested":true}},{"name":"Large","kind":"value","usage":{"instanceOf":true},"late":true,"certain":true},{"name":"Even","kind":"value","usage":{"instanceOf":true}}]}', () => ({
  box: box,
  Large: [() => Large],
  Even: Even
})), 4)];
