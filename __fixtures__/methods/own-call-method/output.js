import * as _enclose from "enclose-ts/marks";
_enclose.fn(api, _enclose$api());
import { remote } from '../../support/remote';

// Neither is Function.prototype's, so the first argument is no receiver.
function api() {}
api.call = _enclose.fn(request => request.id, _enclose$api_call());
class Money {
  static {
    _enclose.type(this, _enclose$Money());
  }
  static apply(amount) {
    return amount.cents / 100;
  }
}
const request = {
  id: 7
};
const price = {
  cents: 250
};
export const main = () => remote(_enclose.fn(() => [api.call(request), Money.apply(price)], _enclose$main(), () => ({
  api: api,
  request: request,
  Money: [() => Money],
  price: price
})));
function _enclose$api() {
  return '{"v":1,"at":"src/methods/own-call-method/input.ts:4:1","label":"api","form":"function","code":"function () { }","captures":[]}';
}
function _enclose$api_call() {
  return '{"v":1,"at":"src/methods/own-call-method/input.ts:5:12","label":"api.call","form":"arrow","code":"request => request.id","captures":[],"parameters":[{"members":[["id",{"whole":true}]]}]}';
}
function _enclose$Money() {
  return '{"v":1,"id":"src/methods/own-call-method/input.ts:6:1","at":"src/methods/own-call-method/input.ts:6:1","label":"Money","members":[{"key":"apply","static":true,"at":"src/methods/own-call-method/input.ts:7:3","label":"Money.apply","form":"method","code":"_(amount) { return amount.cents / 100; }","captures":[],"parameters":[{"members":[["cents",{"whole":true}]]}]}]}';
}
function _enclose$main() {
  return '{"v":1,"at":"src/methods/own-call-method/input.ts:12:34","label":"main","form":"arrow","code":"() => [api.call(request), Money.apply(price)]","captures":[{"name":"api","kind":"value","usage":{"members":[["call",{"call":true}]]}},{"name":"request","kind":"value","usage":{"receiverOf":[["api"]]}},{"name":"Money","kind":"value","usage":{"members":[["apply",{"call":true}]]},"late":true,"certain":true},{"name":"price","kind":"value","usage":{"receiverOf":[["Money"]]}}]}';
}
