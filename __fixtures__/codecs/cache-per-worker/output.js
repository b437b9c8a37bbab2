import * as _enclose from "enclose-ts/marks";
_enclose.fn(unit, _enclose$unit(), () => ({
  known: [() => known],
  Unit: [() => Unit]
}));
import { codec, perWorker } from 'enclose-ts';
import { remote } from '../../support/remote';
class Unit {
  static {
    _enclose.type(this, _enclose$Unit());
  }
  constructor(name) {
    this.name = name;
  }
}
const known = perWorker(_enclose.fn(() => new Map(), _enclose$anonymous()));
function unit(name) {
  const units = known.get();
  if (!units.has(name)) units.set(name, new Unit(name));
  return units.get(name);
}
codec(Unit, _enclose.fn(value => value.name, _enclose$anonymous$2()), _enclose.fn(name => unit(name), _enclose$anonymous$3(), () => ({
  unit: unit
})));
const metre = unit('m');
export const main = () => remote(_enclose.fn(() => [metre].map(value => [value.name, value === unit('m')]), _enclose$main(), () => ({
  metre: metre,
  unit: unit
})));
function _enclose$unit() {
  return '{"v":1,"at":"src/codecs/cache-per-worker/input.ts:8:1","label":"unit","form":"function","code":"function (name) {\\n    const units = known.get();\\n    if (!units.has(name))\\n        units.set(name, new Unit(name));\\n    return units.get(name);\\n}","captures":[{"name":"known","kind":"value","usage":{"members":[["get",{"call":true}]]},"late":true,"certain":true},{"name":"Unit","kind":"value","usage":{"construct":true},"late":true}]}';
}
function _enclose$Unit() {
  return '{"v":1,"id":"src/codecs/cache-per-worker/input.ts:4:1","at":"src/codecs/cache-per-worker/input.ts:4:1","label":"Unit","members":[],"construct":{"at":"src/codecs/cache-per-worker/input.ts:4:1","label":"Unit","form":"class","code":"class {\\n    constructor(name) {\\n        this.name = name;\\n    }\\n}","captures":[]}}';
}
function _enclose$anonymous() {
  return '{"v":1,"at":"src/codecs/cache-per-worker/input.ts:7:25","label":"anonymous","form":"arrow","code":"() => new Map()","captures":[]}';
}
function _enclose$anonymous$2() {
  return '{"v":1,"at":"src/codecs/cache-per-worker/input.ts:13:13","label":"anonymous","form":"arrow","code":"value => value.name","captures":[],"parameters":[{"members":[["name",{"whole":true}]]}]}';
}
function _enclose$anonymous$3() {
  return '{"v":1,"at":"src/codecs/cache-per-worker/input.ts:13:36","label":"anonymous","form":"arrow","code":"name => unit(name)","captures":[{"name":"unit","kind":"value","usage":{"call":true}}],"parameters":[{"argumentOf":[[["unit"],0]]}]}';
}
function _enclose$main() {
  return '{"v":1,"at":"src/codecs/cache-per-worker/input.ts:16:34","label":"main","form":"arrow","code":"() => [metre].map((value) => [value.name, value === unit(\'m\')])","captures":[{"name":"metre","kind":"value","usage":{"whole":true}},{"name":"unit","kind":"value","usage":{"call":true}}]}';
}
