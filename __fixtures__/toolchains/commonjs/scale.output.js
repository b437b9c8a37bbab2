const _enclose = require("enclose-ts/marks");
_enclose.fn(scale, _enclose$scale(), () => ({
  "use strict": function () {
    return !this;
  }(),
  FACTOR: [() => FACTOR]
}));
const FACTOR = 3;
function scale(n) {
  return n * FACTOR;
}
module.exports = {
  scale
};
function _enclose$scale() {
  return '{"v":1,"at":"src/toolchains/commonjs/scale.cjs:2:1","label":"scale","form":"function","code":"function (n) { return n * FACTOR; }","sloppy":true,"captures":[{"name":"FACTOR","kind":"value","usage":{"whole":true},"late":true,"certain":true}]}';
}
