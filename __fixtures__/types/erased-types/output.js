import * as _enclose from "enclose-ts/marks";
_enclose.fn(over, _enclose$over());
import { remote } from '../../support/remote';
function over(a, b) {
  return a;
}
const box = {
  v: 1
};
export const main = () => remote(_enclose.fn(x => {
  let y;
  y = box.v;
  const same = value => value;
  const f = same;
  return [x, f(y), over(2), box?.v.toFixed(1), `a
b`, /[/]\//.source, 1_000n, null];
}, _enclose$main(), () => ({
  box: box,
  over: over
})), 1);
function _enclose$over() {
  return '{"v":1,"at":"src/types/erased-types/input.ts:5:1","label":"over","form":"function","code":"function (a, b) {\\n    return a;\\n}","captures":[],"parameters":[{"whole":true},{}]}';
}
function _enclose$main() {
  return '{"v":1,"at":"src/types/erased-types/input.ts:12:10","label":"main","form":"arrow","code":"x => {\\n    let y;\\n    y = (box.v);\\n    const same = (value) => value;\\n    const f = same;\\n    return [\\n        x,\\n        f(y),\\n        over(2),\\n        (box)?.v.toFixed(1),\\n        `a\\nb`,\\n        /[/]\\\\//.source,\\n        1000n,\\n        null,\\n    ];\\n}","captures":[{"name":"box","kind":"value","usage":{"members":[["v",{"whole":true,"members":[["toFixed",{"call":true}]]}]]}},{"name":"over","kind":"value","usage":{"call":true}}]}';
}
