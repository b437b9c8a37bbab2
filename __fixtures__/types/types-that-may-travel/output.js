// Each type hints at a handle, and each value can travel.
import * as _enclose from "enclose-ts/marks";
import { Socket } from 'node:net';
import { statSync } from 'node:fs';
import { remote } from '../../support/remote';
class Server {
  static {
    _enclose.type(this, _enclose$Server());
  }
  port = 80;
}
function job(target, link) {
  return remote(_enclose.fn(() => [String(target), link?.remotePort], _enclose$job(), () => ({
    target: target,
    link: link
  })));
}
function narrowed(target) {
  if (typeof target !== 'string') return;
  return remote(_enclose.fn(() => target.length, _enclose$narrowed(), () => ({
    target: target
  })));
}
const server = new Server();
const stats = statSync('/');
const sockets = [new Socket()];
const tag = Symbol.for('tag');
export const main = async () => [await job('a'), await narrowed('abc'), await remote(_enclose.fn(() => [JSON.stringify(server), stats.mode > 0, sockets.length, String(tag)], _enclose$main(), () => ({
  server: server,
  stats: stats,
  sockets: sockets,
  tag: tag
})))];
function _enclose$Server() {
  return '{"v":1,"id":"src/types/types-that-may-travel/input.ts:6:1","at":"src/types/types-that-may-travel/input.ts:6:1","label":"Server","members":[],"construct":{"at":"src/types/types-that-may-travel/input.ts:6:1","label":"Server","form":"class","code":"class {\\n    port = 80;\\n}","captures":[]}}';
}
function _enclose$job() {
  return '{"v":1,"at":"src/types/types-that-may-travel/input.ts:11:17","label":"job","form":"arrow","code":"() => [String(target), link?.remotePort]","captures":[{"name":"target","kind":"value","usage":{"whole":true,"printed":true}},{"name":"link","kind":"value","usage":{"members":[["remotePort",{"whole":true}]]}}]}';
}
function _enclose$narrowed() {
  return '{"v":1,"at":"src/types/types-that-may-travel/input.ts:16:17","label":"narrowed","form":"arrow","code":"() => target.length","captures":[{"name":"target","kind":"value","usage":{"members":[["length",{"whole":true}]]}}]}';
}
function _enclose$main() {
  return '{"v":1,"at":"src/types/types-that-may-travel/input.ts:27:16","label":"main","form":"arrow","code":"() => [JSON.stringify(server), stats.mode > 0, sockets.length, String(tag)]","captures":[{"name":"server","kind":"value","usage":{"whole":true}},{"name":"stats","kind":"value","usage":{"members":[["mode",{"whole":true}]]}},{"name":"sockets","kind":"value","usage":{"members":[["length",{"whole":true}]]}},{"name":"tag","kind":"value","usage":{"whole":true,"printed":true}}]}';
}
