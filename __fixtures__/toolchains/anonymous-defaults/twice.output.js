import * as _enclose from "enclose-ts/marks";
export default _enclose.fn({
  default: n => n * 2
}.default, '{"v":1,"at":"src/hosts-anonymous-defaults/twice.ts:1:16","label":"default","form":"arrow","code":"n => n * 2","captures":[]}');
