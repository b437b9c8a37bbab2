// Fields are copied once all the arguments have been evaluated.
import * as _enclose from "enclose-ts/marks";
import { remote } from '../../support/remote';
class Job {
  k = 1;
  bump() {
    return ++this.k;
  }
  run() {
    return remote(_enclose.fn(n => n + this.k, _enclose$Job_run(), () => ({
      this: this
    })), this.bump());
  }
}
export const main = () => new Job().run();
function _enclose$Job_run() {
  return '{"v":1,"at":"src/narrowing/field-changed-by-later-argument/input.ts:10:19","label":"Job.run","form":"arrow","code":"n => n + this.k","captures":[],"this":{"members":[["k",{"whole":true}]]}}';
}
