import * as _enclose from "enclose-ts/marks";
import { Socket } from 'node:net';
import { sc } from '../../support/rdd';
class Increment {
  static {
    _enclose.type(this, _enclose$Increment());
  }
  link = new Socket();
  constructor(by) {
    this.by = by;
  }
  apply(n) {
    return n + this.by;
  }
  arrow = _enclose.fn({
    arrow: n => n + this.by
  }.arrow, _enclose$Increment_arrow(), () => ({
    this: this
  }));
  late = _enclose.fn({
    late: n => {
      const by = this.by;
      return n + by;
    }
  }.late, _enclose$Increment_late(), () => ({
    this: this
  }));
}
class Mapper {
  numbers = sc.parallelize([1, 2, 3]);
  constructor(step) {
    this.step = step;
  }
  direct() {
    return this.numbers.map(this.step).collect();
  }
  wrapped() {
    return this.numbers.map(_enclose.closure(n => this.step(n), _enclose$Mapper_wrapped(), () => ({
      this: this
    }), () => {
      const step = this.step;
      return [step];
    })).collect();
  }
}
const example = {
  link: new Socket(),
  one: 1,
  async run() {
    _enclose.fn(declared, _enclose$example_run_declared());
    const increment = new Increment(5);
    function declared(n) {
      return n + 1;
    }
    const fromOuter = _enclose.fn({
      fromOuter: n => n + this.one
    }.fromOuter, _enclose$example_run_fromOuter(), () => ({
      this: this
    }));
    const mappers = [new Mapper(_enclose.fn(n => n + 1, _enclose$example_run())), new Mapper(_enclose.fn(n => declared(n), _enclose$example_run$2(), () => ({
      declared: declared
    }))), new Mapper(_enclose.fn(n => fromOuter(n), _enclose$example_run$3(), () => ({
      fromOuter: fromOuter
    }))), new Mapper(_enclose.bindable(increment.apply).bind(increment)), new Mapper(new Increment(6).arrow), new Mapper(new Increment(7).late)];
    const results = [];
    for (const mapper of mappers) results.push(await mapper.direct(), await mapper.wrapped());
    return results;
  }
};
export const main = () => example.run();
function _enclose$Increment() {
  return '{"v":1,"id":"src/spark/function-in-constructor/input.ts:4:1","at":"src/spark/function-in-constructor/input.ts:4:1","label":"Increment","members":[{"key":"apply","at":"src/spark/function-in-constructor/input.ts:7:3","label":"Increment.apply","form":"method","code":"_(n) { return n + this.by; }","captures":[],"this":{"members":[["by",{"whole":true}]]}}]}';
}
function _enclose$Increment_arrow() {
  return '{"v":1,"at":"src/spark/function-in-constructor/input.ts:8:11","label":"Increment.arrow","form":"arrow","code":"n => n + this.by","captures":[],"this":{"members":[["by",{"whole":true}]]}}';
}
function _enclose$Increment_late() {
  return '{"v":1,"at":"src/spark/function-in-constructor/input.ts:9:10","label":"Increment.late","form":"arrow","code":"n => { const by = this.by; return n + by; }","captures":[],"this":{"members":[["by",{"whole":true}]]}}';
}
function _enclose$Mapper_wrapped() {
  return '{"v":1,"at":"src/spark/function-in-constructor/input.ts:15:39","label":"Mapper.wrapped","form":"arrow","code":"n => this.step(n)","captures":[],"this":{"members":[["step",{"call":true}]]},"parameters":[{"argumentOf":[[["this","step"],0]]}],"fields":[{"key":"step","name":"step","spans":[[5,14,true]]}]}';
}
function _enclose$example_run_declared() {
  return '{"v":1,"at":"src/spark/function-in-constructor/input.ts:22:5","label":"example.run.declared","form":"function","code":"function (n) { return n + 1; }","captures":[]}';
}
function _enclose$example_run_fromOuter() {
  return '{"v":1,"at":"src/spark/function-in-constructor/input.ts:23:23","label":"example.run.fromOuter","form":"arrow","code":"n => n + this.one","captures":[],"this":{"members":[["one",{"whole":true}]]}}';
}
function _enclose$example_run() {
  return '{"v":1,"at":"src/spark/function-in-constructor/input.ts:25:18","label":"example.run","form":"arrow","code":"n => n + 1","captures":[]}';
}
function _enclose$example_run$2() {
  return '{"v":1,"at":"src/spark/function-in-constructor/input.ts:26:18","label":"example.run","form":"arrow","code":"n => declared(n)","captures":[{"name":"declared","kind":"value","usage":{"call":true}}],"parameters":[{"argumentOf":[[["declared"],0]]}]}';
}
function _enclose$example_run$3() {
  return '{"v":1,"at":"src/spark/function-in-constructor/input.ts:27:18","label":"example.run","form":"arrow","code":"n => fromOuter(n)","captures":[{"name":"fromOuter","kind":"value","usage":{"call":true}}],"parameters":[{"argumentOf":[[["fromOuter"],0]]}]}';
}
