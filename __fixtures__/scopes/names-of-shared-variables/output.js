// warns: worker-local-write
import * as _enclose from "enclose-ts/marks";
_enclose.fn(prepare, '{"v":1,"at":"src/found-names-of-shared-variables/input.ts:6:1","label":"prepare","form":"function","code":"function () {\\n    Type.value ??= { \\"Type\\": class {\\n        } }[\\"Type\\"];\\n    step.value = { \\"step\\": () => 1 }[\\"step\\"];\\n}","captures":[{"name":"Type","kind":"shared","usage":{"whole":true,"write":"also"}},{"name":"step","kind":"shared","usage":{"write":"only"}}]}', () => ({
  Type: [() => Type, value => {
    Type = value;
  }],
  step: [() => step, value => {
    step = value;
  }]
}));
import { remote } from '../support/remote';
let Type;
let step;
function prepare() {
  Type ??= class {
    static {
      _enclose.type(this, '{"v":1,"id":"src/found-names-of-shared-variables/input.ts:7:12","at":"src/found-names-of-shared-variables/input.ts:7:12","label":"prepare.Type","members":[],"construct":{"at":"src/found-names-of-shared-variables/input.ts:7:12","label":"prepare.Type","form":"class","code":"class {\\n}","captures":[]}}');
    }
  };
  step = _enclose.fn({
    step: () => 1
  }.step, '{"v":1,"at":"src/found-names-of-shared-variables/input.ts:8:10","label":"prepare.step","form":"arrow","code":"() => 1","captures":[]}');
}
export const main = () => remote(_enclose.fn(() => (prepare(), [Type.name, step.name]), '{"v":1,"at":"src/found-names-of-shared-variables/input.ts:10:34","label":"main","form":"arrow","code":"() => (prepare(), [Type.value.name, step.value.name])","captures":[{"name":"prepare","kind":"value","usage":{"call":true}},{"name":"Type","kind":"shared","usage":{"members":[["name",{"whole":true}]]}},{"name":"step","kind":"shared","usage":{"members":[["name",{"whole":true}]]}}]}', () => ({
  prepare: prepare,
  Type: [() => Type],
  step: [() => step]
})));
