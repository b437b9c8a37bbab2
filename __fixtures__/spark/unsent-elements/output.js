import * as _enclose from "enclose-ts/marks";
import { Socket } from 'node:net';
import { sc } from '../../support/rdd';
export const main = () => sc.parallelize([1, 2, 3]).map(_enclose.fn(n => [n, new Socket()], _enclose$main(), () => ({
  Socket: [() => Socket]
}))).count();
function _enclose$main() {
  return '{"v":1,"at":"src/spark/unsent-elements/input.ts:4:57","label":"main","form":"arrow","code":"n => [n, new Socket()]","captures":[{"name":"Socket","kind":"import","module":"node:net","export":"Socket"}]}';
}
