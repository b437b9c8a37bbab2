// skip-hosts: babel-7-es5-loose (it cannot define Symbol.hasInstance)
import * as _enclose from "enclose-ts/marks";
_enclose.imported(() => Socket, "node:net", "Socket");
import { Socket } from 'node:net';
import { remote } from '../../support/remote';
class Shape {
  static {
    _enclose.type(this, _enclose$Shape(), () => ({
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
    return remote(_enclose.closure(() => [this instanceof Circle ? this.radius : 0, this instanceof Map, 'area' in this, 'link' in this, 'sides' in this], _enclose$Shape_run(), () => ({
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
    _enclose.type(this, _enclose$Circle());
  }
  radius = 2;
}

// These tests read the left side, so it travels whole.
class Large {
  static {
    _enclose.type(this, _enclose$Large());
  }
  static [_enclose.key(Symbol.hasInstance, "src/classes/in-and-instanceof/input.ts:15:15")](value) {
    return value.size > 3;
  }
}
const Even = _enclose.object({
  step: 2,
  [_enclose.key(Symbol.hasInstance, "src/classes/in-and-instanceof/input.ts:16:30")](n) {
    return n % this.step === 0;
  }
}, _enclose$definition());
const box = {
  size: 5
};
export const main = async () => [await new Circle().run(), await remote(_enclose.fn(n => [box instanceof Large, n instanceof Even], _enclose$main(), () => ({
  box: box,
  Large: [() => Large],
  Even: Even
})), 4)];
function _enclose$Shape() {
  return '{"v":1,"id":"src/classes/in-and-instanceof/input.ts:5:1","at":"src/classes/in-and-instanceof/input.ts:5:1","label":"Shape","members":[{"key":"area","at":"src/classes/in-and-instanceof/input.ts:7:3","label":"Shape.area","form":"get","code":"get _() { throw new Error(\'`in` runs no getter\'); }","captures":[]},{"key":"run","at":"src/classes/in-and-instanceof/input.ts:8:3","label":"Shape.run","form":"method","code":"_() {\\n    return remote(() => [this instanceof Circle ? this.radius : 0, this instanceof Map, \'area\' in this, \'link\' in this, \'sides\' in this]);\\n}","captures":[{"name":"remote","kind":"value","usage":{"call":true},"late":true,"certain":true},{"name":"Circle","kind":"value","usage":{"instanceOf":true},"late":true}],"this":{"classTested":true,"members":[["radius",{"whole":true}],["area",{"presence":true}],["link",{"presence":true}],["sides",{"presence":true}]]}}],"construct":{"at":"src/classes/in-and-instanceof/input.ts:5:1","label":"Shape","form":"class","code":"class {\\n    link = new Socket();\\n}","captures":[{"name":"Socket","kind":"import","module":"node:net","export":"Socket"}]}}';
}
function _enclose$Shape_run() {
  return '{"v":1,"at":"src/classes/in-and-instanceof/input.ts:9:19","label":"Shape.run","form":"arrow","code":"() => [this instanceof Circle ? this.radius : 0, this instanceof Map, \'area\' in this, \'link\' in this, \'sides\' in this]","captures":[{"name":"Circle","kind":"value","usage":{"instanceOf":true},"late":true}],"this":{"classTested":true,"members":[["radius",{"whole":true}],["area",{"presence":true}],["link",{"presence":true}],["sides",{"presence":true}]]},"fields":[{"key":"radius","name":"radius","spans":[[32,43]]}]}';
}
function _enclose$Circle() {
  return '{"v":1,"id":"src/classes/in-and-instanceof/input.ts:12:1","at":"src/classes/in-and-instanceof/input.ts:12:1","label":"Circle","members":[],"construct":{"at":"src/classes/in-and-instanceof/input.ts:12:1","label":"Circle","form":"class","code":"class extends $enclose_parent {\\n    radius = 2;\\n}","captures":[]},"derived":true}';
}
function _enclose$Large() {
  return '{"v":1,"id":"src/classes/in-and-instanceof/input.ts:15:1","at":"src/classes/in-and-instanceof/input.ts:15:1","label":"Large","members":[{"static":true,"at":"src/classes/in-and-instanceof/input.ts:15:15","label":"Large.[Symbol.hasInstance]","form":"method","code":"_(value) { return value.size > 3; }","captures":[],"parameters":[{"members":[["size",{"whole":true}]]}]}],"construct":{"at":"src/classes/in-and-instanceof/input.ts:15:1","label":"Large","form":"class","code":"class {\\n}","captures":[]}}';
}
function _enclose$definition() {
  return '{"v":1,"members":[{"at":"src/classes/in-and-instanceof/input.ts:16:30","label":"Even.[Symbol.hasInstance]","form":"method","code":"_(n) { return n % this.step === 0; }","captures":[],"this":{"members":[["step",{"whole":true}]]}}]}';
}
function _enclose$main() {
  return '{"v":1,"at":"src/classes/in-and-instanceof/input.ts:19:73","label":"main","form":"arrow","code":"n => [box instanceof Large, n instanceof Even]","captures":[{"name":"box","kind":"value","usage":{"classTested":true}},{"name":"Large","kind":"value","usage":{"instanceOf":true},"late":true,"certain":true},{"name":"Even","kind":"value","usage":{"instanceOf":true}}]}';
}
