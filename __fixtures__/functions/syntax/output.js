import * as _enclose from "enclose-ts/marks";
import { remote } from '../../support/remote';
const STEP = 5;
export function main() {
  const tenant = 't';
  const column = 'age';
  const key = 'outer';
  const allowed = ['a', 'b'];
  return remote(_enclose.fn(async (row, by = STEP) => {
    const tidy = value => value.trim();
    function* count() {
      for (let i = 0; i < 2; i++) yield i + by;
    }
    const shadowed = [1].map(key => key + 1);
    return {
      tenant,
      [key]: row[column],
      shadowed,
      counted: [...count()],
      ok: allowed.includes(tidy(await ' a '))
    };
  }, _enclose$main(), () => ({
    STEP: [() => STEP],
    tenant: tenant,
    key: key,
    column: column,
    allowed: allowed
  })), {
    age: 3
  });
}
function _enclose$main() {
  return '{"v":1,"at":"src/functions/syntax/input.ts:9:17","label":"main","form":"arrow","code":"async (row, by = STEP) => {\\n    const tidy = (value) => value.trim();\\n    function* count() { for (let i = 0; i < 2; i++)\\n        yield i + by; }\\n    const shadowed = [1].map((key) => key + 1);\\n    return { tenant, [key]: row[column], shadowed, counted: [...count()], ok: allowed.includes(tidy(await \' a \')) };\\n}","coroutine":true,"captures":[{"name":"STEP","kind":"value","usage":{"whole":true},"late":true},{"name":"tenant","kind":"value","usage":{"whole":true}},{"name":"key","kind":"value","usage":{"whole":true}},{"name":"column","kind":"value","usage":{"whole":true}},{"name":"allowed","kind":"value","usage":{"members":[["includes",{"call":true}]]}}],"unnamed":{"names":["age"]}}';
}
