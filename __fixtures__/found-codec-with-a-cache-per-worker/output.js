import * as _enclose from "enclose-ts/marks";
_enclose.fn(unit, '{"v":1,"at":"src/found-codec-with-a-cache-per-worker/input.ts:8:1","label":"unit","form":"function","code":"function (name) {\\n    const units = known.get();\\n    if (!units.has(name))\\n        units.set(name, new Unit(name));\\n    return units.get(name);\\n}","captures":[{"name":"known","kind":"value","usage":{"members":[["get",{"call":true}]]},"late":true,"certain":true},{"name":"Unit","kind":"value","usage":{"construct":true},"late":true}]}', () => ({
  known: [() => known],
  Unit: [() => Unit]
}));
import { codec, perWorker } from 'enclose-ts';
import { remote } from '../support/remote';
class Unit {
  static {
    _enclose.type(this, '{"v":1,"id":"src/found-codec-with-a-cache-per-worker/input.ts:4:1","at":"src/found-codec-with-a-cache-per-worker/input.ts:4:1","label":"Unit","members":[],"construct":{"at":"src/found-codec-with-a-cache-per-worker/input.ts:4:1","label":"Unit","form":"class","code":"class {\\n    constructor(name) {\\n        this.name = name;\\n    }\\n}","captures":[]}}');
  }
  constructor(name) {
    this.name = name;
  }
}
const known = perWorker(_enclose.fn(() => new Map(), '{"v":1,"at":"src/found-codec-with-a-cache-per-worker/input.ts:7:25","label":"anonymous","form":"arrow","code":"() => new Map()","captures":[]}'));
function unit(name) {
  const units = known.get();
  if (!units.has(name)) units.set(name, new Unit(name));
  return units.get(name);
}
codec(Unit, _enclose.fn(value => value.name, '{"v":1,"at":"src/found-codec-with-a-cache-per-worker/input.ts:13:13","label":"anonymous","form":"arrow","code":"value => value.name","captures":[],"parameters":[{"members":[["name",{"whole":true}]]}]}'), _enclose.fn(name => unit(name), '{"v":1,"at":"src/found-codec-with-a-cache-per-worker/input.ts:13:36","label":"anonymous","form":"arrow","code":"name => unit(name)","captures":[{"name":"unit","kind":"value","usage":{"call":true}}],"parameters":[{"argumentOf":[[["unit"],0]]}]}', () => ({
  unit: unit
})));
const metre = unit('m');
export const main = () => remote(_enclose.fn(() => [metre].map(value => [value.name, value === unit('m')]), '{"v":1,"at":"src/found-codec-with-a-cache-per-worker/input.ts:16:34","label":"main","form":"arrow","code":"() => [metre].map((value) => [value.name, value === unit(\'m\')])","captures":[{"name":"metre","kind":"value","usage":{"whole":true}},{"name":"unit","kind":"value","usage":{"call":true}}]}', () => ({
  metre: metre,
  unit: unit
})));
