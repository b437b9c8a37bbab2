// skip-hosts: esbuild rollup (they confine the function to its own case)
import * as _enclose from "enclose-ts/marks";
import { remote } from '../../support/remote';
function stepFor(kind) {
  switch (kind) {
    case 1:
      try {
        _enclose.fn(later, _enclose$stepFor_later());
      } catch {}
      return _enclose.fn(() => later(), _enclose$stepFor(), () => ({
        later: later
      }));
    default:
      _enclose.fn(later, _enclose$stepFor_later());
      function later() {
        return 3;
      }
      return later;
  }
}
export const main = () => remote(stepFor(1));
function _enclose$stepFor_later() {
  return '{"v":1,"at":"src/scopes/function-of-another-case/input.ts:7:14","label":"stepFor.later","form":"function","code":"function () { return 3; }","captures":[]}';
}
function _enclose$stepFor() {
  return '{"v":1,"at":"src/scopes/function-of-another-case/input.ts:6:20","label":"stepFor","form":"arrow","code":"() => later()","captures":[{"name":"later","kind":"value","usage":{"call":true}}]}';
}
