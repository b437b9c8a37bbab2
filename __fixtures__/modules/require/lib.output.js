const _enclose = require("enclose-ts/marks");
const K = 5;
module.exports = _enclose.fn(function (n) {
  return n * K + module.exports.extra(n);
}, _enclose$module_exports(), () => ({
  "use strict": function () {
    return !this;
  }(),
  K: K,
  module: typeof module === "undefined" ? undefined : module
}));
module.exports.extra = _enclose.fn(n => n + 1, _enclose$module_exports_extra(), () => ({
  "use strict": function () {
    return !this;
  }()
}));
function _enclose$module_exports() {
  return '{"v":1,"at":"src/modules/require/lib.cjs:3:18","label":"module.exports","form":"function","code":"function (n) {\\n    return n * K + module.exports.extra(n);\\n}","sloppy":true,"captures":[{"name":"K","kind":"value","usage":{"whole":true}},{"name":"module","kind":"value","usage":{"members":[["exports",{"members":[["extra",{"call":true}]]}]]}}]}';
}
function _enclose$module_exports_extra() {
  return '{"v":1,"at":"src/modules/require/lib.cjs:7:24","label":"module.exports.extra","form":"arrow","code":"n => n + 1","sloppy":true,"captures":[]}';
}
