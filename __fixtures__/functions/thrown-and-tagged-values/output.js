import * as _enclose from "enclose-ts/marks";
import { remote } from '../../support/remote';
class Failure extends Error {
  static {
    _enclose.type(this, _enclose$Failure(), () => ({
      extends: () => Error
    }));
  }
  toString() {
    return `${this.message}!`;
  }
}
function fail() {
  throw new Failure('no');
}
const prefixed = ([prefix], step) => _enclose.fn(n => prefix + step(n), _enclose$prefixed(), () => ({
  prefix: prefix,
  step: step
}));
const label = prefixed`#${_enclose.fn(n => n + 1, _enclose$anonymous())}`;
export function main() {
  try {
    return fail();
  } catch (error) {
    return remote(_enclose.fn(() => [String(error), label(1)], _enclose$main(), () => ({
      error: [() => error],
      label: [() => label]
    })));
  }
}
function _enclose$Failure() {
  return '{"v":1,"id":"src/functions/thrown-and-tagged-values/input.ts:3:1","at":"src/functions/thrown-and-tagged-values/input.ts:3:1","label":"Failure","members":[{"key":"toString","at":"src/functions/thrown-and-tagged-values/input.ts:3:31","label":"Failure.toString","form":"method","code":"_() { return `${this.message}!`; }","captures":[],"this":{"members":[["message",{"whole":true,"printed":true}]]}}],"construct":{"at":"src/functions/thrown-and-tagged-values/input.ts:3:1","label":"Failure","form":"class","code":"class extends $enclose_parent {\\n}","captures":[]},"derived":true,"parentInScope":true}';
}
function _enclose$prefixed() {
  return '{"v":1,"at":"src/functions/thrown-and-tagged-values/input.ts:5:83","label":"prefixed","form":"arrow","code":"n => prefix + step(n)","captures":[{"name":"prefix","kind":"value","usage":{"whole":true}},{"name":"step","kind":"value","usage":{"call":true}}],"parameters":[{"argumentOf":[[["step"],0]]}]}';
}
function _enclose$anonymous() {
  return '{"v":1,"at":"src/functions/thrown-and-tagged-values/input.ts:6:27","label":"anonymous","form":"arrow","code":"n => n + 1","captures":[]}';
}
function _enclose$main() {
  return '{"v":1,"at":"src/functions/thrown-and-tagged-values/input.ts:12:19","label":"main","form":"arrow","code":"() => [String(error), label(1)]","captures":[{"name":"error","kind":"value","usage":{"whole":true,"printed":true},"late":true,"certain":true},{"name":"label","kind":"value","usage":{"call":true},"late":true,"certain":true}]}';
}
