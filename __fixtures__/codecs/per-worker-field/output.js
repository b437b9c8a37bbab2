// `enclose` and `perWorker` read `this.url` when they are packed, after it has changed.
import * as _enclose from "enclose-ts/marks";
_enclose.imported(() => Socket, "node:net", "Socket");
import { Socket } from 'node:net';
import { enclose, perWorker } from 'enclose-ts';
import { remote } from '../../support/remote';
class Job {
  conn = perWorker(_enclose.fn(() => ({
    link: new Socket(),
    url: this.url,
    calls: []
  }), _enclose$Job_conn(), () => ({
    this: this,
    Socket: [() => Socket]
  })));
  constructor(url) {
    this.url = url;
  }
  run() {
    const f = enclose(_enclose.fn(() => this.url, _enclose$Job_run(), () => ({
      this: this
    })));
    this.url += '!';
    return Promise.all([remote(_enclose.closure(() => this.conn.get().calls.push(1) + this.conn.get().url, _enclose$Job_run$2(), () => ({
      this: this
    }), () => {
      const conn = this.conn;
      return [conn];
    })), remote(f)]);
  }
}
export const main = () => new Job('u').run();
function _enclose$Job_conn() {
  return '{"v":1,"at":"src/codecs/per-worker-field/input.ts:7:20","label":"Job.conn","form":"arrow","code":"() => ({ link: new Socket(), url: this.url, calls: [] })","captures":[{"name":"Socket","kind":"import","module":"node:net","export":"Socket"}],"this":{"members":[["url",{"whole":true}]]}}';
}
function _enclose$Job_run() {
  return '{"v":1,"at":"src/codecs/per-worker-field/input.ts:13:23","label":"Job.run","form":"arrow","code":"() => this.url","captures":[],"this":{"members":[["url",{"whole":true}]]}}';
}
function _enclose$Job_run$2() {
  return '{"v":1,"at":"src/codecs/per-worker-field/input.ts:15:32","label":"Job.run","form":"arrow","code":"() => this.conn.get().calls.push(1) + this.conn.get().url","captures":[],"this":{"members":[["conn",{"members":[["get",{"call":true}]]}]]},"fields":[{"key":"conn","name":"conn","spans":[[6,15],[38,47]]}]}';
}
