// refuses: unserializable-capture link
import * as _enclose from "enclose-ts/marks";
_enclose.imported(() => Socket, "node:net", "Socket");
import { Socket } from 'node:net';
import { remote } from '../../support/remote';
const link = new Socket();
class Probes {
  static {
    _enclose.type(this, _enclose$Probes(), () => ({
      link: link
    }));
  }
  memory() {
    return 1;
  }
  network() {
    return link.listenerCount('data');
  }
}
const probes = new Probes();
const names = ['memory', 'network'];

// A stub in place of `network` would throw, and be taken for a failed probe.
export const main = () => remote(_enclose.fn(() => names.map(name => {
  try {
    return probes[name]();
  } catch {
    return -1;
  }
}), _enclose$main(), () => ({
  names: names,
  probes: probes
})));
function _enclose$Probes() {
  return '{"v":1,"id":"src/methods/method-called-by-a-computed-name/input.ts:6:1","at":"src/methods/method-called-by-a-computed-name/input.ts:6:1","label":"Probes","members":[{"key":"memory","at":"src/methods/method-called-by-a-computed-name/input.ts:7:3","label":"Probes.memory","form":"method","code":"_() { return 1; }","captures":[]},{"key":"network","at":"src/methods/method-called-by-a-computed-name/input.ts:8:3","label":"Probes.network","form":"method","code":"_() { return link.listenerCount(\'data\'); }","captures":[{"name":"link","kind":"value","usage":{"members":[["listenerCount",{"call":true}]]}}]}],"construct":{"at":"src/methods/method-called-by-a-computed-name/input.ts:6:1","label":"Probes","form":"class","code":"class {\\n}","captures":[]}}';
}
function _enclose$main() {
  return '{"v":1,"at":"src/methods/method-called-by-a-computed-name/input.ts:14:34","label":"main","form":"arrow","code":"() => names.map((name) => { try {\\n    return (probes)[name]();\\n}\\ncatch {\\n    return -1;\\n} })","captures":[{"name":"names","kind":"value","usage":{"members":[["map",{"call":true}]]}},{"name":"probes","kind":"value","usage":{"whole":true}}],"unnamed":{"methodsOf":["src/methods/method-called-by-a-computed-name/input.ts:6:1"]}}';
}
