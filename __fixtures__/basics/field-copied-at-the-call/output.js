import * as _enclose from "enclose-ts/marks";
import { sc } from '../../support/rdd';
class Sweep {
  step = 1;
  async run() {
    const jobs = [];
    for (; this.step < 4; this.step++) jobs.push(sc.parallelize([10]).map(_enclose.closure(x => x * this.step, _enclose$Sweep_run(), () => ({
      this: this
    }), () => {
      const step = this.step;
      return [step];
    })));
    return Promise.all(jobs.map(job => job.collect()));
  }
}
export const main = () => new Sweep().run();
export const expected = [[10], [20], [30]];
function _enclose$Sweep_run() {
  return '{"v":1,"at":"src/basics/field-copied-at-the-call/input.ts:7:75","label":"Sweep.run","form":"arrow","code":"x => x * this.step","captures":[],"this":{"members":[["step",{"whole":true}]]},"fields":[{"key":"step","name":"step","spans":[[9,18]]}]}';
}
