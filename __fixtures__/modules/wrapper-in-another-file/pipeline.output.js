import * as _enclose from "enclose-ts/marks";
import { remote } from '../../support/remote';
export class Pipeline {
  steps = [];
  add(step) {
    this.steps.push(step);
    return this;
  }
  run(start) {
    return remote(_enclose.closure(n => this.steps.reduce((value, step) => step(value), n), _enclose$Pipeline_run(), () => ({
      this: this
    }), () => {
      const steps = this.steps;
      return [steps];
    }), start);
  }
}
function _enclose$Pipeline_run() {
  return '{"v":1,"at":"src/modules/wrapper-in-another-file/pipeline.ts:6:38","label":"Pipeline.run","form":"arrow","code":"n => this.steps.reduce((value, step) => step(value), n)","captures":[],"this":{"members":[["steps",{"members":[["reduce",{"call":true}]]}]]},"parameters":[{"argumentOf":[[["this","steps","reduce"],1]]}],"fields":[{"key":"steps","name":"steps","spans":[[5,15]]}]}';
}
