import * as _enclose from "enclose-ts/marks";
_enclose.imported(() => Socket, "node:net", "Socket");
import { Socket } from 'node:net';
export const doubler = _enclose.object({
  socket: new Socket(),
  factor: 2,
  scale(n) {
    return n * this.factor;
  }
}, _enclose$definition());
function _enclose$definition() {
  return '{"v":1,"members":[{"key":"scale","at":"src/modules/bind-through-a-namespace/jobs.ts:6:3","label":"doubler.scale","form":"method","code":"_(n) { return n * this.factor; }","captures":[],"this":{"members":[["factor",{"whole":true}]]}}]}';
}
