// A method is detached from an EventEmitter, and another is constructed on the worker.
import * as _enclose from "enclose-ts/marks";
_enclose.imported(() => EventEmitter, "node:events", "EventEmitter");
import { EventEmitter } from 'node:events';
import { remote } from '../../support/remote';
class Job extends EventEmitter {
  static {
    _enclose.type(this, _enclose$Job(), () => ({
      remote: [() => remote]
    }));
  }
  k = 2;
  twice(n) {
    return n * this.k;
  }
  run() {
    return remote(_enclose.fn(() => this.twice(2), _enclose$Job_run(), () => ({
      this: this
    })));
  }
}
class Bus extends EventEmitter {
  static {
    _enclose.type(this, _enclose$Bus());
  }
  got = 0;
  constructor() {
    super();
    this.on('x', n => this.got = n);
  }
}
export const main = async () => [await new Job().run(), await remote(_enclose.fn(() => {
  const bus = new Bus();
  bus.emit('x', 3);
  return bus.got;
}, _enclose$main(), () => ({
  Bus: [() => Bus]
})))];
function _enclose$Job() {
  return '{"v":1,"id":"src/classes/subclass-of-a-built-in/input.ts:5:1","at":"src/classes/subclass-of-a-built-in/input.ts:5:1","label":"Job","members":[{"key":"twice","at":"src/classes/subclass-of-a-built-in/input.ts:7:3","label":"Job.twice","form":"method","code":"_(n) {\\n    return n * this.k;\\n}","captures":[],"this":{"members":[["k",{"whole":true}]]}},{"key":"run","at":"src/classes/subclass-of-a-built-in/input.ts:10:3","label":"Job.run","form":"method","code":"_() {\\n    return remote(() => this.twice(2));\\n}","captures":[{"name":"remote","kind":"value","usage":{"call":true},"late":true,"certain":true}],"this":{"members":[["twice",{"call":true}]]}}],"construct":{"at":"src/classes/subclass-of-a-built-in/input.ts:5:1","label":"Job","form":"class","code":"class extends $enclose_parent {\\n    k = 2;\\n}","captures":[]},"derived":true}';
}
function _enclose$Job_run() {
  return '{"v":1,"at":"src/classes/subclass-of-a-built-in/input.ts:11:19","label":"Job.run","form":"arrow","code":"() => this.twice(2)","captures":[],"this":{"members":[["twice",{"call":true}]]}}';
}
function _enclose$Bus() {
  return '{"v":1,"id":"src/classes/subclass-of-a-built-in/input.ts:15:1","at":"src/classes/subclass-of-a-built-in/input.ts:15:1","label":"Bus","members":[],"construct":{"at":"src/classes/subclass-of-a-built-in/input.ts:15:1","label":"Bus","form":"class","code":"class extends $enclose_parent {\\n    got = 0;\\n    constructor() {\\n        super();\\n        this.on(\'x\', (n) => (this.got = n));\\n    }\\n}","captures":[]},"derived":true}';
}
function _enclose$main() {
  return '{"v":1,"at":"src/classes/subclass-of-a-built-in/input.ts:25:16","label":"main","form":"arrow","code":"() => {\\n    const bus = new Bus();\\n    bus.emit(\'x\', 3);\\n    return bus.got;\\n}","captures":[{"name":"Bus","kind":"value","usage":{"construct":true},"late":true,"certain":true}]}';
}
