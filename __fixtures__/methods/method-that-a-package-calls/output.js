// refuses: unserializable-capture link
import * as _enclose from "enclose-ts/marks";
_enclose.imported(() => Socket, "node:net", "Socket");
_enclose.imported(() => Transform, "node:stream", "Transform");
import { Socket } from 'node:net';
import { Transform } from 'node:stream';
import { remote } from '../../support/remote';
const link = new Socket();
class Tap extends Transform {
  static {
    _enclose.type(this, _enclose$Tap(), () => ({
      link: link
    }));
  }
  _transform(chunk, _, done) {
    done(null, `${chunk}${link.listenerCount('data')}`);
  }
}
export const main = () => remote(_enclose.fn(() => new Promise(resolve => new Tap().on('data', chunk => resolve(String(chunk))).end('a')), _enclose$main(), () => ({
  Tap: [() => Tap]
})));
function _enclose$Tap() {
  return '{"v":1,"id":"src/methods/method-that-a-package-calls/input.ts:7:1","at":"src/methods/method-that-a-package-calls/input.ts:7:1","label":"Tap","members":[{"key":"_transform","at":"src/methods/method-that-a-package-calls/input.ts:8:3","label":"Tap._transform","form":"method","code":"_(chunk, _, done) { done(null, `${chunk}${link.listenerCount(\'data\')}`); }","captures":[{"name":"link","kind":"value","usage":{"members":[["listenerCount",{"call":true}]]}}],"parameters":[{"whole":true},{},{"call":true}]}],"construct":{"at":"src/methods/method-that-a-package-calls/input.ts:7:1","label":"Tap","form":"class","code":"class extends $enclose_parent {\\n}","captures":[]},"derived":true}';
}
function _enclose$main() {
  return '{"v":1,"at":"src/methods/method-that-a-package-calls/input.ts:11:34","label":"main","form":"arrow","code":"() => new Promise((resolve) => new Tap().on(\'data\', (chunk) => resolve(String(chunk))).end(\'a\'))","captures":[{"name":"Tap","kind":"value","usage":{"construct":true},"late":true}]}';
}
