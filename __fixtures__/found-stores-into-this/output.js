import * as _enclose from "enclose-ts/marks";
import { remote } from '../support/remote';
const apply = _enclose.fn({
  apply: (job, n) => job.onItem(n)
}.apply, '{"v":1,"at":"src/found-stores-into-this/input.ts:3:15","label":"apply","form":"arrow","code":"(job, n) => job.onItem(n)","captures":[],"parameters":[{"members":[["onItem",{"call":true}]]},{"whole":true}]}');
class Job {
  static {
    _enclose.type(this, '{"v":1,"id":"src/found-stores-into-this/input.ts:4:1","at":"src/found-stores-into-this/input.ts:4:1","label":"Job","members":[{"key":"run","at":"src/found-stores-into-this/input.ts:6:3","label":"Job.run","form":"method","code":"_() { return remote((n) => apply(this, n), 1); }","captures":[{"name":"remote","kind":"value","usage":{"call":true},"late":true,"certain":true},{"name":"apply","kind":"value","usage":{"call":true}}],"this":{"argumentOf":[[["apply"],0]]}}],"construct":{"at":"src/found-stores-into-this/input.ts:4:1","label":"Job","form":"class","code":"class {\\n}","captures":[]}}', () => ({
      remote: [() => remote],
      apply: apply
    }));
  }
  run() {
    return remote(_enclose.fn(n => apply(this, n), '{"v":1,"at":"src/found-stores-into-this/input.ts:6:25","label":"Job.run","form":"arrow","code":"n => apply(this, n)","captures":[{"name":"apply","kind":"value","usage":{"call":true}}],"this":{"argumentOf":[[["apply"],0]]},"parameters":[{"argumentOf":[[["apply"],1]]}]}', () => ({
      this: this,
      apply: apply
    })), 1);
  }
}
class Bound {
  static {
    _enclose.type(this, '{"v":1,"id":"src/found-stores-into-this/input.ts:9:1","at":"src/found-stores-into-this/input.ts:9:1","label":"Bound","members":[{"key":"scale","at":"src/found-stores-into-this/input.ts:12:3","label":"Bound.scale","form":"method","code":"_(n) { return n * this.size; }","captures":[],"this":{"members":[["size",{"whole":true}]]}}],"construct":{"at":"src/found-stores-into-this/input.ts:9:1","label":"Bound","form":"class","code":"class {\\n    size = 2;\\n    constructor() { for (const name of [\'scale\'])\\n        (this)[name] = (this)[name].bind(this); }\\n}","captures":[],"unnamed":{"methodsOf":["src/found-stores-into-this/input.ts:9:1"]}}}');
  }
  size = 2;
  constructor() {
    for (const name of ['scale']) this[name] = _enclose.bindable(this[name]).bind(this);
  }
  scale(n) {
    return n * this.size;
  }
}
class Settings {
  static {
    _enclose.type(this, '{"v":1,"id":"src/found-stores-into-this/input.ts:15:1","at":"src/found-stores-into-this/input.ts:15:1","label":"Settings","members":[{"key":"read","static":true,"at":"src/found-stores-into-this/input.ts:15:35","label":"Settings.read","form":"method","code":"_() { return 0; }","captures":[]}],"construct":{"at":"src/found-stores-into-this/input.ts:15:1","label":"Settings","form":"class","code":"class {\\n}","captures":[]}}');
  }
  static size = 7;
  static read() {
    return 0;
  }
}
Object.assign(Settings, {
  read: _enclose.fn({
    read: function () {
      return +Object.isFrozen(this) + this.size;
    }
  }.read, '{"v":1,"at":"src/found-stores-into-this/input.ts:16:33","label":"read","form":"function","code":"function () { return +Object.isFrozen(this) + this.size; }","captures":[],"this":{"whole":true,"members":[["size",{"whole":true}]]}}')
});
export async function main() {
  const job = new Job();
  job.onItem = _enclose.fn(n => n + 1, '{"v":1,"at":"src/found-stores-into-this/input.ts:20:16","label":"main.job.onItem","form":"arrow","code":"n => n + 1","captures":[]}');
  const bound = new Bound();
  return [await job.run(), await remote(_enclose.fn(() => {
    const {
      scale
    } = bound;
    return [scale(2), Settings.read()];
  }, '{"v":1,"at":"src/found-stores-into-this/input.ts:22:41","label":"main","form":"arrow","code":"() => { const { scale } = bound; return [scale(2), Settings.read()]; }","captures":[{"name":"bound","kind":"value","usage":{"members":[["scale",{"call":true}]]}},{"name":"Settings","kind":"value","usage":{"members":[["read",{"call":true}]]},"late":true,"certain":true}]}', () => ({
    bound: bound,
    Settings: [() => Settings]
  })))];
}
