import * as _enclose from "enclose-ts/marks";
import { Pipeline } from './pipeline';
const adder = by => _enclose.fn(n => n + by, _enclose$adder(), () => ({
  by: by
}));
export const main = () => new Pipeline().add(adder(3)).add(_enclose.fn(n => n * 2, _enclose$main())).run(1);
function _enclose$adder() {
  return '{"v":1,"at":"src/modules/wrapper-in-another-file/input.ts:2:31","label":"adder","form":"arrow","code":"n => n + by","captures":[{"name":"by","kind":"value","usage":{"whole":true}}]}';
}
function _enclose$main() {
  return '{"v":1,"at":"src/modules/wrapper-in-another-file/input.ts:3:60","label":"main","form":"arrow","code":"n => n * 2","captures":[]}';
}
