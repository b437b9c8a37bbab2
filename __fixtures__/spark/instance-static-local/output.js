// max-bytes: 1000
import * as _enclose from "enclose-ts/marks";
import { Socket } from 'node:net';
import { sc } from '../../support/rdd';
class Sample {
  static {
    _enclose.type(this, _enclose$Sample());
  }
  static shared = 20;
  static link = new Socket();
  static twice(n) {
    return n * 2;
  }
  own = 10;
  run() {
    const local = 30;
    return sc.parallelize([1]).map(_enclose.closure(n => [n, this.own, Sample.twice(Sample.shared), local], _enclose$Sample_run(), () => ({
      this: this,
      Sample: [() => Sample],
      local: local
    }), () => {
      const own = this.own;
      return [own];
    })).collect();
  }
}
export const main = () => new Sample().run();
function _enclose$Sample() {
  return '{"v":1,"id":"src/spark/instance-static-local/input.ts:5:1","at":"src/spark/instance-static-local/input.ts:5:1","label":"Sample","members":[{"key":"twice","static":true,"at":"src/spark/instance-static-local/input.ts:8:3","label":"Sample.twice","form":"method","code":"_(n) { return n * 2; }","captures":[]}]}';
}
function _enclose$Sample_run() {
  return '{"v":1,"at":"src/spark/instance-static-local/input.ts:12:36","label":"Sample.run","form":"arrow","code":"n => [n, this.own, Sample.twice(Sample.shared), local]","captures":[{"name":"Sample","kind":"value","usage":{"members":[["twice",{"call":true}],["shared",{"argumentOf":[[["Sample","twice"],0]]}]]},"late":true,"certain":true},{"name":"local","kind":"value","usage":{"whole":true}}],"this":{"members":[["own",{"whole":true}]]},"fields":[{"key":"own","name":"own","spans":[[9,17]]}]}';
}
