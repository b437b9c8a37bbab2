// Only the override of the real class travels, so the socket that another subclass reads is no obstacle.
import * as _enclose from "enclose-ts/marks";
import { Socket } from 'node:net';
import { remote } from '../../support/remote';
class Shape {
  static {
    _enclose.type(this, _enclose$Shape());
  }
  link = new Socket();
  get label() {
    return `area ${this.area()}`;
  }
  run() {
    return remote(_enclose.fn(() => this.label, _enclose$Shape_run(), () => ({
      this: this
    })));
  }
}
class Square extends Shape {
  static {
    _enclose.type(this, _enclose$Square());
  }
  constructor(side) {
    super();
    this.side = side;
  }
  area() {
    return this.side ** 2;
  }
}
class Live extends Shape {
  static {
    _enclose.type(this, _enclose$Live());
  }
  area() {
    return this.link.bytesRead;
  }
}
export const main = async () => [await new Square(3).run(), new Live().area()];
function _enclose$Shape() {
  return '{"v":1,"id":"src/classes/abstract-method/input.ts:5:1","at":"src/classes/abstract-method/input.ts:5:1","label":"Shape","members":[{"key":"label","at":"src/classes/abstract-method/input.ts:8:3","label":"Shape.label","form":"get","code":"get _() {\\n    return `area ${this.area()}`;\\n}","captures":[],"this":{"members":[["area",{"call":true}]]}}]}';
}
function _enclose$Shape_run() {
  return '{"v":1,"at":"src/classes/abstract-method/input.ts:12:19","label":"Shape.run","form":"arrow","code":"() => this.label","captures":[],"this":{"members":[["label",{"whole":true}]]}}';
}
function _enclose$Square() {
  return '{"v":1,"id":"src/classes/abstract-method/input.ts:16:1","at":"src/classes/abstract-method/input.ts:16:1","label":"Square","members":[{"key":"area","at":"src/classes/abstract-method/input.ts:20:3","label":"Square.area","form":"method","code":"_() {\\n    return this.side ** 2;\\n}","captures":[],"this":{"members":[["side",{"whole":true}]]}}],"derived":true}';
}
function _enclose$Live() {
  return '{"v":1,"id":"src/classes/abstract-method/input.ts:25:1","at":"src/classes/abstract-method/input.ts:25:1","label":"Live","members":[{"key":"area","at":"src/classes/abstract-method/input.ts:26:3","label":"Live.area","form":"method","code":"_() {\\n    return this.link.bytesRead;\\n}","captures":[],"this":{"members":[["link",{"members":[["bytesRead",{"whole":true}]]}]]}}],"derived":true}';
}
