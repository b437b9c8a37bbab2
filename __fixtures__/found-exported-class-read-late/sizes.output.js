import * as _enclose from "enclose-ts/marks";
export class Sizes {
  static {
    _enclose.type(this, '{"v":1,"id":"src/found-exported-class-read-late/sizes.ts:1:1","at":"src/found-exported-class-read-late/sizes.ts:1:1","label":"Sizes","members":[{"key":"scale","static":true,"at":"src/found-exported-class-read-late/sizes.ts:3:3","label":"Sizes.scale","form":"method","code":"_(n) { return n * this.base; }","captures":[],"this":{"members":[["base",{"whole":true}]]}}]}');
  }
  static base = 2;
  static scale(n) {
    return n * this.base;
  }
}
export const twice = _enclose.fn({
  twice: n => Sizes.scale(n)
}.twice, '{"v":1,"at":"src/found-exported-class-read-late/sizes.ts:5:22","label":"twice","form":"arrow","code":"n => Sizes.scale(n)","captures":[{"name":"Sizes","kind":"value","usage":{"members":[["scale",{"call":true}]]},"late":true,"certain":true}],"parameters":[{"argumentOf":[[["Sizes","scale"],0]]}]}', () => ({
  Sizes: [() => Sizes]
}));
export const countDown = _enclose.fn({
  countDown: n => n > 0 ? countDown(n - 1) + 1 : 0
}.countDown, '{"v":1,"at":"src/found-exported-class-read-late/sizes.ts:6:26","label":"countDown","form":"arrow","code":"n => (n > 0 ? countDown(n - 1) + 1 : 0)","captures":[{"name":"countDown","kind":"value","usage":{"call":true},"late":true}]}', () => ({
  countDown: [() => countDown]
}));
