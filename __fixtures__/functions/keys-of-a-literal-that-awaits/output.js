import * as _enclose from "enclose-ts/marks";
import { remote } from '../../support/remote';
const make = async (first, second) => _enclose.object({
  [first]() {
    return 'first';
  },
  [second]() {
    return 'second';
  },
  ready: _enclose.foreign(await true)
}, _enclose$definition(), () => ({}), _enclose.key(first, "src/functions/keys-of-a-literal-that-awaits/input.ts:4:6"), _enclose.key(second, "src/functions/keys-of-a-literal-that-awaits/input.ts:4:37"));
export async function main() {
  const [one, other] = await Promise.all([make('a', 'b'), make('b', 'a')]);
  return remote(_enclose.fn(() => [one.a(), one.b(), other.a(), other.b()], _enclose$main(), () => ({
    one: one,
    other: other
  })));
}
function _enclose$definition() {
  return '{"v":1,"members":[{"at":"src/functions/keys-of-a-literal-that-awaits/input.ts:4:6","label":"make.[first]","form":"method","code":"_() { return \'first\'; }","captures":[]},{"at":"src/functions/keys-of-a-literal-that-awaits/input.ts:4:37","label":"make.[second]","form":"method","code":"_() { return \'second\'; }","captures":[]}]}';
}
function _enclose$main() {
  return '{"v":1,"at":"src/functions/keys-of-a-literal-that-awaits/input.ts:8:17","label":"main","form":"arrow","code":"() => [one.a(), one.b(), other.a(), other.b()]","captures":[{"name":"one","kind":"value","usage":{"members":[["a",{"call":true}],["b",{"call":true}]]}},{"name":"other","kind":"value","usage":{"members":[["a",{"call":true}],["b",{"call":true}]]}}]}';
}
