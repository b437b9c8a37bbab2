import * as _enclose from "enclose-ts/marks";
export class Sizes {
  static {
    _enclose.type(this, _enclose$Sizes());
  }
  static base = 2;
  static scale(n) {
    return n * this.base;
  }
}
export const twice = _enclose.fn({
  twice: n => Sizes.scale(n)
}.twice, _enclose$twice(), () => ({
  Sizes: [() => Sizes]
}));
export const countDown = _enclose.fn({
  countDown: n => n > 0 ? countDown(n - 1) + 1 : 0
}.countDown, _enclose$countDown(), () => ({
  countDown: [() => countDown]
}));
function _enclose$Sizes() {
  return '{"v":1,"id":"src/modules/exported-class-read-late/sizes.ts:1:1","at":"src/modules/exported-class-read-late/sizes.ts:1:1","label":"Sizes","members":[{"key":"scale","static":true,"at":"src/modules/exported-class-read-late/sizes.ts:3:3","label":"Sizes.scale","form":"method","code":"_(n) { return n * this.base; }","captures":[],"this":{"members":[["base",{"whole":true}]]}}]}';
}
function _enclose$twice() {
  return '{"v":1,"at":"src/modules/exported-class-read-late/sizes.ts:5:22","label":"twice","form":"arrow","code":"n => Sizes.scale(n)","captures":[{"name":"Sizes","kind":"value","usage":{"members":[["scale",{"call":true}]]},"late":true,"certain":true}],"parameters":[{"argumentOf":[[["Sizes","scale"],0]]}]}';
}
function _enclose$countDown() {
  return '{"v":1,"at":"src/modules/exported-class-read-late/sizes.ts:6:26","label":"countDown","form":"arrow","code":"n => (n > 0 ? countDown(n - 1) + 1 : 0)","captures":[{"name":"countDown","kind":"value","usage":{"call":true},"late":true}]}';
}
