import * as _enclose from "enclose-ts/marks";
import { remote } from '../../support/remote';
class Runner {
  constructor(options) {
    this.options = {
      hooks: [],
      ...options
    };
  }
  run() {
    return remote(_enclose.closure(n => (this.options.format ?? String)(this.options.hooks.reduce((v, h) => h.before(v), n)), _enclose$Runner_run(), () => ({
      this: this
    }), () => {
      const options = this.options;
      return [options];
    }), 1);
  }
}
class Hook {
  static {
    _enclose.type(this, _enclose$Hook());
  }
  by = 4;
  before(n) {
    return n + this.by;
  }
}
export const main = async () => [await new Runner({}).run(), await new Runner({
  format: _enclose.fn({
    format: n => `<${n}>`
  }.format, _enclose$main_format()),
  hooks: [new Hook(), {
    before: _enclose.fn({
      before: n => n * 2
    }.before, _enclose$main_before())
  }]
}).run()];
function _enclose$Runner_run() {
  return '{"v":1,"at":"src/narrowing/options-object/input.ts:16:7","label":"Runner.run","form":"arrow","code":"n => (this.options.format ?? String)(this.options.hooks.reduce((v, h) => h.before(v), n))","captures":[],"this":{"members":[["options",{"members":[["format",{"call":true}],["hooks",{"members":[["reduce",{"call":true}]]}]]}]]},"parameters":[{"argumentOf":[[["this","options","hooks","reduce"],1]]}],"fields":[{"key":"options","name":"options","spans":[[6,18],[37,49]]}]}';
}
function _enclose$Hook() {
  return '{"v":1,"id":"src/narrowing/options-object/input.ts:22:1","at":"src/narrowing/options-object/input.ts:22:1","label":"Hook","members":[{"key":"before","at":"src/narrowing/options-object/input.ts:24:3","label":"Hook.before","form":"method","code":"_(n) {\\n    return n + this.by;\\n}","captures":[],"this":{"members":[["by",{"whole":true}]]}}],"construct":{"at":"src/narrowing/options-object/input.ts:22:1","label":"Hook","form":"class","code":"class {\\n    by = 4;\\n}","captures":[]}}';
}
function _enclose$main_format() {
  return '{"v":1,"at":"src/narrowing/options-object/input.ts:31:30","label":"main.format","form":"arrow","code":"n => `<${n}>`","captures":[]}';
}
function _enclose$main_before() {
  return '{"v":1,"at":"src/narrowing/options-object/input.ts:31:77","label":"main.before","form":"arrow","code":"n => n * 2","captures":[]}';
}
