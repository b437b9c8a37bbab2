import * as _enclose from "enclose-ts/marks";
import { remote } from '../../support/remote';
var Tier = /*#__PURE__*/function (Tier) {
  Tier[Tier["Free"] = 0] = "Free";
  Tier[Tier["Paid"] = 1] = "Paid";
  return Tier;
}(Tier || {});
const query = {
  tier: Tier.Paid,
  id: 'q',
  range: [1],
  extra: {
    a: [null]
  },
  tags: new Set(['x'])
};
export const main = () => remote(_enclose.fn(() => [query, Tier[query.tier]], _enclose$main(), () => ({
  query: query,
  Tier: [() => Tier]
})));
function _enclose$main() {
  return '{"v":1,"at":"src/types/ordinary/input.ts:8:34","label":"main","form":"arrow","code":"() => [query, Tier[query.tier]]","captures":[{"name":"query","kind":"value","usage":{"whole":true,"members":[["tier",{"whole":true}]]}},{"name":"Tier","kind":"value","usage":{"whole":true},"late":true,"certain":true}]}';
}
