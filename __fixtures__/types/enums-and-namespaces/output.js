import * as _enclose from "enclose-ts/marks";
import { remote } from '../../support/remote';
var Color = /*#__PURE__*/function (Color) {
  Color[Color["Red"] = 1] = "Red";
  Color[Color["Green"] = 2] = "Green";
  return Color;
}(Color || {});
var Fixed = /*#__PURE__*/function (Fixed) {
  Fixed[Fixed["A"] = 5] = "A";
  Fixed["B"] = "b";
  return Fixed;
}(Fixed || {});
let Geo;
(function (_Geo) {
  _enclose.fn(grow, _enclose$Geo_grow(), () => ({
    scale: [() => scale],
    hidden: hidden
  }));
  _enclose.fn(hidden, _enclose$Geo_hidden());
  const scale = _Geo.scale = 2;
  function grow(n) {
    return n * scale + hidden();
  }
  _Geo.grow = grow;
  function hidden() {
    return 1;
  }
  let Deep;
  (function (_Deep) {
    const f = _Deep.f = _enclose.fn({
      f: n => grow(n)
    }.f, _enclose$Geo_Deep_f(), () => ({
      grow: grow
    }));
  })(Deep || (Deep = _Geo.Deep || (_Geo.Deep = {})));
})(Geo || (Geo = {}));
export const main = () => remote(_enclose.fn(() => {
  let Local = /*#__PURE__*/function (Local) {
    Local[Local["X"] = 3] = "X";
    return Local;
  }({});
  class P {
    constructor(x) {
      this.x = x;
    }
  }
  return [Color[2], Color.Red, Fixed.A, Fixed.B, Geo.grow(2), Geo.Deep.f(1), Local.X, new P(2).x];
}, _enclose$main(), () => ({
  Color: [() => Color],
  Geo: [() => Geo]
})));
function _enclose$Geo_grow() {
  return '{"v":1,"at":"src/types/enums-and-namespaces/input.ts:15:3","label":"Geo.grow","form":"function","code":"function (n) {\\n    return n * scale + hidden();\\n}","captures":[{"name":"scale","kind":"value","usage":{"whole":true},"late":true,"certain":true},{"name":"hidden","kind":"value","usage":{"call":true}}]}';
}
function _enclose$Geo_hidden() {
  return '{"v":1,"at":"src/types/enums-and-namespaces/input.ts:18:3","label":"Geo.hidden","form":"function","code":"function () {\\n    return 1;\\n}","captures":[]}';
}
function _enclose$Geo_Deep_f() {
  return '{"v":1,"at":"src/types/enums-and-namespaces/input.ts:22:22","label":"Geo.Deep.f","form":"arrow","code":"n => grow(n)","captures":[{"name":"grow","kind":"value","usage":{"call":true}}],"parameters":[{"argumentOf":[[["grow"],0]]}]}';
}
function _enclose$main() {
  return '{"v":1,"at":"src/types/enums-and-namespaces/input.ts:27:10","label":"main","form":"arrow","code":"() => {\\n    let Local;\\n    (function (Local) {\\n        Local[Local[\\"X\\"] = 3] = \\"X\\";\\n    })(Local || (Local = {}));\\n    class P {\\n        constructor(x) {\\n            this.x = x;\\n        }\\n    }\\n    return [Color[2], Color.Red, (5), \\"b\\", Geo.grow(2), Geo.Deep.f(1), Local.X, new P(2).x];\\n}","captures":[{"name":"Color","kind":"value","usage":{"members":[["2",{"whole":true}],["Red",{"whole":true}]]},"late":true},{"name":"Geo","kind":"value","usage":{"members":[["grow",{"call":true}],["Deep",{"members":[["f",{"call":true}]]}]]},"late":true}]}';
}
