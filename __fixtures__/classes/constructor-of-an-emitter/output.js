import * as _enclose from "enclose-ts/marks";
_enclose.imported(() => EventEmitter, "node:events", "EventEmitter");
import { EventEmitter } from 'node:events';
import { remote } from '../../support/remote';
class Job extends EventEmitter {
  static {
    _enclose.type(this, _enclose$Job(), () => ({
      remote: [() => remote],
      Job: [() => Job]
    }));
  }
  run() {
    return remote(_enclose.fn(() => [typeof this.constructor.name, this instanceof Job], _enclose$Job_run(), () => ({
      this: this,
      Job: [() => Job]
    })));
  }
}
export const main = () => new Job().run();
function _enclose$Job() {
  return '{"v":1,"id":"src/classes/constructor-of-an-emitter/input.ts:4:1","at":"src/classes/constructor-of-an-emitter/input.ts:4:1","label":"Job","members":[{"key":"run","at":"src/classes/constructor-of-an-emitter/input.ts:5:3","label":"Job.run","form":"method","code":"_() { return remote(() => [typeof this.constructor.name, this instanceof Job]); }","captures":[{"name":"remote","kind":"value","usage":{"call":true},"late":true,"certain":true},{"name":"Job","kind":"value","usage":{"instanceOf":true},"late":true}],"this":{"classTested":true,"members":[["constructor",{"members":[["name",{}]]}]]}}],"construct":{"at":"src/classes/constructor-of-an-emitter/input.ts:4:1","label":"Job","form":"class","code":"class extends $enclose_parent {\\n}","captures":[]},"derived":true}';
}
function _enclose$Job_run() {
  return '{"v":1,"at":"src/classes/constructor-of-an-emitter/input.ts:5:25","label":"Job.run","form":"arrow","code":"() => [typeof this.constructor.name, this instanceof Job]","captures":[{"name":"Job","kind":"value","usage":{"instanceOf":true},"late":true,"certain":true}],"this":{"classTested":true,"members":[["constructor",{"members":[["name",{}]]}]]}}';
}
