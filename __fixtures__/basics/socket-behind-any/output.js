// refuses: unserializable-capture link
import * as _enclose from "enclose-ts/marks";
_enclose.imported(() => Socket, "node:net", "Socket");
import { Socket } from 'node:net';
import { remote } from '../../support/remote';
const box = JSON.parse('{}');
box.inner = {
  link: new Socket()
};
export const main = () => remote(_enclose.fn(() => Object.keys(box).length, _enclose$main(), () => ({
  box: box
})));
function _enclose$main() {
  return '{"v":1,"at":"src/basics/socket-behind-any/input.ts:7:34","label":"main","form":"arrow","code":"() => Object.keys(box).length","captures":[{"name":"box","kind":"value","usage":{"whole":true}}]}';
}
