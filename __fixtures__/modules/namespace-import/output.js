import * as _enclose from "enclose-ts/marks";
import { remote } from '../../support/remote';
import * as math from './math';
import triple, { state, bump, tools } from './math';
const pick = 'half';
export const main = () => remote(_enclose.fn(n => {
  bump();
  return [math.twice(n), triple(n), math.count, state.on, tools.inner(n), tools[pick](n)];
}, _enclose$main(), () => ({
  bump: [() => bump],
  math$twice$: [() => math.twice],
  triple: [() => triple],
  math$count$: [() => math.count],
  state: [() => state],
  tools$inner$: [() => tools.inner],
  tools: [() => tools],
  pick: pick
})), 4);
function _enclose$main() {
  return '{"v":1,"at":"src/modules/namespace-import/input.ts:8:10","label":"main","form":"arrow","code":"n => {\\n    bump();\\n    return [math$twice$(n), triple(n), math$count$.value, state.on, tools$inner$(n), tools[pick](n)];\\n}","captures":[{"name":"bump","kind":"value","usage":{"call":true},"late":true,"certain":true},{"name":"math$twice$","kind":"value","usage":{"call":true},"late":true,"certain":true},{"name":"triple","kind":"value","usage":{"call":true},"late":true,"certain":true},{"name":"math$count$","kind":"shared","usage":{"whole":true},"certain":true},{"name":"state","kind":"value","usage":{"members":[["on",{"whole":true}]]},"late":true,"certain":true},{"name":"tools$inner$","kind":"value","usage":{"call":true},"late":true,"certain":true},{"name":"tools","kind":"namespace","usage":{"whole":true},"late":true,"certain":true},{"name":"pick","kind":"value","usage":{"whole":true}}],"unnamed":{"names":["half","twice"]}}';
}
