// warns: worker-local-write
import * as _enclose from "enclose-ts/marks";
_enclose.fn(prepare, _enclose$prepare(), () => ({
  Type: [() => Type, value => {
    Type = value;
  }],
  step: [() => step, value => {
    step = value;
  }]
}));
import { remote } from '../../support/remote';
let Type;
let step;
function prepare() {
  Type ??= class {
    static {
      _enclose.type(this, _enclose$prepare_Type());
    }
  };
  step = _enclose.fn({
    step: () => 1
  }.step, _enclose$prepare_step());
}
export const main = () => remote(_enclose.fn(() => (prepare(), [Type.name, step.name]), _enclose$main(), () => ({
  prepare: prepare,
  Type: [() => Type],
  step: [() => step]
})));
function _enclose$prepare() {
  return '{"v":1,"at":"src/scopes/names-of-shared-variables/input.ts:6:1","label":"prepare","form":"function","code":"function () {\\n    Type.value ??= { \\"Type\\": class {\\n        } }[\\"Type\\"];\\n    step.value = { \\"step\\": () => 1 }[\\"step\\"];\\n}","captures":[{"name":"Type","kind":"shared","usage":{"whole":true,"write":"also"}},{"name":"step","kind":"shared","usage":{"write":"only"}}]}';
}
function _enclose$prepare_Type() {
  return '{"v":1,"id":"src/scopes/names-of-shared-variables/input.ts:7:12","at":"src/scopes/names-of-shared-variables/input.ts:7:12","label":"prepare.Type","members":[],"construct":{"at":"src/scopes/names-of-shared-variables/input.ts:7:12","label":"prepare.Type","form":"class","code":"class {\\n}","captures":[]}}';
}
function _enclose$prepare_step() {
  return '{"v":1,"at":"src/scopes/names-of-shared-variables/input.ts:8:10","label":"prepare.step","form":"arrow","code":"() => 1","captures":[]}';
}
function _enclose$main() {
  return '{"v":1,"at":"src/scopes/names-of-shared-variables/input.ts:10:34","label":"main","form":"arrow","code":"() => (prepare(), [Type.value.name, step.value.name])","captures":[{"name":"prepare","kind":"value","usage":{"call":true}},{"name":"Type","kind":"shared","usage":{"members":[["name",{"whole":true}]]}},{"name":"step","kind":"shared","usage":{"members":[["name",{"whole":true}]]}}]}';
}
