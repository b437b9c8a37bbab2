import * as _enclose from "enclose-ts/marks";
import { remote } from '../../support/remote';
const $enclose_made = 1;
const compare = (undefined, list) => _enclose.fn(() => list == undefined, _enclose$compare(), () => ({
  list: list,
  undefined: undefined
}));
const matches = compare('1,2', [1, 2]);
let Low = 100;
const bump = _enclose.fn({
  bump: () => Low++
}.bump, _enclose$bump(), () => ({
  Low: [() => Low, value => {
    Low = value;
  }]
}));
function stepFor(kind) {
  switch (kind) {
    case 1:
      try {
        _enclose.fn(other, _enclose$stepFor_other());
      } catch {}
      return _enclose.fn(() => 1, _enclose$stepFor());
    default:
      _enclose.fn(other, _enclose$stepFor_other());
      function other() {
        return 3;
      }
      return other;
  }
}
const steps = [stepFor(1), stepFor(2)];
export const main = () => remote(_enclose.fn(() => {
  let Level = /*#__PURE__*/function (Level) {
    Level[Level["Low"] = 1] = "Low";
    Level[Level["High"] = 2] = "High";
    return Level;
  }({});
  return [$enclose_made, matches(), bump(), Level.High, steps.map(step => step())];
}, _enclose$main(), () => ({
  _36enclose_made$: $enclose_made,
  matches: matches,
  bump: bump,
  steps: steps
})));
function _enclose$compare() {
  return '{"v":1,"at":"src/scopes/awkward-scopes/input.ts:4:56","label":"compare","form":"arrow","code":"() => (list) == undefined","captures":[{"name":"list","kind":"value","usage":{"whole":true}},{"name":"undefined","kind":"value","usage":{"whole":true}}]}';
}
function _enclose$bump() {
  return '{"v":1,"at":"src/scopes/awkward-scopes/input.ts:7:14","label":"bump","form":"arrow","code":"() => Low.value++","captures":[{"name":"Low","kind":"shared","usage":{"whole":true,"write":"also"}}]}';
}
function _enclose$stepFor_other() {
  return '{"v":1,"at":"src/scopes/awkward-scopes/input.ts:12:14","label":"stepFor.other","form":"function","code":"function () { return 3; }","captures":[]}';
}
function _enclose$stepFor() {
  return '{"v":1,"at":"src/scopes/awkward-scopes/input.ts:11:20","label":"stepFor","form":"arrow","code":"() => 1","captures":[]}';
}
function _enclose$main() {
  return '{"v":1,"at":"src/scopes/awkward-scopes/input.ts:18:10","label":"main","form":"arrow","code":"() => {\\n    let Level;\\n    (function (Level) {\\n        Level[Level[\\"Low\\"] = 1] = \\"Low\\";\\n        Level[Level[\\"High\\"] = 2] = \\"High\\";\\n    })(Level || (Level = {}));\\n    return [_36enclose_made$, matches(), bump(), Level.High, steps.map((step) => step())];\\n}","captures":[{"name":"_36enclose_made$","kind":"value","usage":{"whole":true}},{"name":"matches","kind":"value","usage":{"call":true}},{"name":"bump","kind":"value","usage":{"call":true}},{"name":"steps","kind":"value","usage":{"members":[["map",{"call":true}]]}}]}';
}
