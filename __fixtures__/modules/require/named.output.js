const _enclose = require("enclose-ts/marks");
const path = require('node:path');
exports.named = _enclose.fn(function (n) {
  return path.basename('/x/' + exports.other(n));
}, _enclose$exports_named(), () => ({
  "use strict": function () {
    return !this;
  }(),
  path: [() => path],
  exports: typeof exports === "undefined" ? undefined : exports
}));
exports.other = _enclose.fn(n => n * 7, _enclose$exports_other(), () => ({
  "use strict": function () {
    return !this;
  }()
}));
function _enclose$exports_named() {
  return '{"v":1,"at":"src/modules/require/named.cjs:3:17","label":"exports.named","form":"function","code":"function (n) {\\n    return path.basename(\'/x/\' + exports.other(n));\\n}","sloppy":true,"captures":[{"name":"path","kind":"import","module":"node:path","export":"="},{"name":"exports","kind":"value","usage":{"members":[["other",{"call":true}]]}}],"parameters":[{"argumentOf":[[["exports","other"],0]]}]}';
}
function _enclose$exports_other() {
  return '{"v":1,"at":"src/modules/require/named.cjs:7:17","label":"exports.other","form":"arrow","code":"n => n * 7","sloppy":true,"captures":[]}';
}
