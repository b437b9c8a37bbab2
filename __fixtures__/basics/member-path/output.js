// captures: app.rates.eur
// max-bytes: 600
import * as _enclose from "enclose-ts/marks";
import { Socket } from 'node:net';
import { remote } from '../../support/remote';
const app = {
  link: new Socket(),
  history: Array.from({
    length: 50_000
  }, (_, i) => i),
  rates: {
    eur: 1.25
  }
};
export const main = () => remote(_enclose.fn(price => price * app.rates.eur, _enclose$main(), () => ({
  app: app
})), 8);
function _enclose$main() {
  return '{"v":1,"at":"src/basics/member-path/input.ts:7:34","label":"main","form":"arrow","code":"price => price * app.rates.eur","captures":[{"name":"app","kind":"value","usage":{"members":[["rates",{"members":[["eur",{"whole":true}]]}]]}}]}';
}
