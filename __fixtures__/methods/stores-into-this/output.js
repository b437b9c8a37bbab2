import * as _enclose from "enclose-ts/marks";
import { remote } from '../../support/remote';
const apply = _enclose.fn({
  apply: (job, n) => job.onItem(n)
}.apply, _enclose$apply());
class Job {
  static {
    _enclose.type(this, _enclose$Job(), () => ({
      remote: [() => remote],
      apply: apply
    }));
  }
  run() {
    return remote(_enclose.fn(n => apply(this, n), _enclose$Job_run(), () => ({
      this: this,
      apply: apply
    })), 1);
  }
}
class Bound {
  static {
    _enclose.type(this, _enclose$Bound());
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
    _enclose.type(this, _enclose$Settings());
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
  }.read, _enclose$read())
});
export async function main() {
  const job = new Job();
  job.onItem = _enclose.fn(n => n + 1, _enclose$main_job_onItem());
  const bound = new Bound();
  return [await job.run(), await remote(_enclose.fn(() => {
    const {
      scale
    } = bound;
    return [scale(2), Settings.read()];
  }, _enclose$main(), () => ({
    bound: bound,
    Settings: [() => Settings]
  })))];
}
function _enclose$apply() {
  return '{"v":1,"at":"src/methods/stores-into-this/input.ts:3:15","label":"apply","form":"arrow","code":"(job, n) => job.onItem(n)","captures":[],"parameters":[{"members":[["onItem",{"call":true}]]},{"whole":true}]}';
}
function _enclose$Job() {
  return '{"v":1,"id":"src/methods/stores-into-this/input.ts:4:1","at":"src/methods/stores-into-this/input.ts:4:1","label":"Job","members":[{"key":"run","at":"src/methods/stores-into-this/input.ts:6:3","label":"Job.run","form":"method","code":"_() { return remote((n) => apply(this, n), 1); }","captures":[{"name":"remote","kind":"value","usage":{"call":true},"late":true,"certain":true},{"name":"apply","kind":"value","usage":{"call":true}}],"this":{"argumentOf":[[["apply"],0]]}}],"construct":{"at":"src/methods/stores-into-this/input.ts:4:1","label":"Job","form":"class","code":"class {\\n}","captures":[]}}';
}
function _enclose$Job_run() {
  return '{"v":1,"at":"src/methods/stores-into-this/input.ts:6:25","label":"Job.run","form":"arrow","code":"n => apply(this, n)","captures":[{"name":"apply","kind":"value","usage":{"call":true}}],"this":{"argumentOf":[[["apply"],0]]},"parameters":[{"argumentOf":[[["apply"],1]]}]}';
}
function _enclose$Bound() {
  return '{"v":1,"id":"src/methods/stores-into-this/input.ts:9:1","at":"src/methods/stores-into-this/input.ts:9:1","label":"Bound","members":[{"key":"scale","at":"src/methods/stores-into-this/input.ts:12:3","label":"Bound.scale","form":"method","code":"_(n) { return n * this.size; }","captures":[],"this":{"members":[["size",{"whole":true}]]}}],"construct":{"at":"src/methods/stores-into-this/input.ts:9:1","label":"Bound","form":"class","code":"class {\\n    size = 2;\\n    constructor() { for (const name of [\'scale\'])\\n        (this)[name] = (this)[name].bind(this); }\\n}","captures":[],"unnamed":{"methodsOf":["src/methods/stores-into-this/input.ts:9:1"]}}}';
}
function _enclose$Settings() {
  return '{"v":1,"id":"src/methods/stores-into-this/input.ts:15:1","at":"src/methods/stores-into-this/input.ts:15:1","label":"Settings","members":[{"key":"read","static":true,"at":"src/methods/stores-into-this/input.ts:15:35","label":"Settings.read","form":"method","code":"_() { return 0; }","captures":[]}],"construct":{"at":"src/methods/stores-into-this/input.ts:15:1","label":"Settings","form":"class","code":"class {\\n}","captures":[]}}';
}
function _enclose$read() {
  return '{"v":1,"at":"src/methods/stores-into-this/input.ts:16:33","label":"read","form":"function","code":"function () { return +Object.isFrozen(this) + this.size; }","captures":[],"this":{"whole":true,"members":[["size",{"whole":true}]]}}';
}
function _enclose$main_job_onItem() {
  return '{"v":1,"at":"src/methods/stores-into-this/input.ts:20:16","label":"main.job.onItem","form":"arrow","code":"n => n + 1","captures":[]}';
}
function _enclose$main() {
  return '{"v":1,"at":"src/methods/stores-into-this/input.ts:22:41","label":"main","form":"arrow","code":"() => { const { scale } = bound; return [scale(2), Settings.read()]; }","captures":[{"name":"bound","kind":"value","usage":{"members":[["scale",{"call":true}]]}},{"name":"Settings","kind":"value","usage":{"members":[["read",{"call":true}]]},"late":true,"certain":true}]}';
}
