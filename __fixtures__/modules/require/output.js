const _enclose = require("enclose-ts/marks");
// skip-hosts: vitest (it leaves `require` to Node, which cannot load TypeScript)
const {
  join
} = require('node:path');
const {
  remote
} = require('../../support/remote');
const lib = require('./lib.cjs');
const {
  named
} = require('./named.cjs');
exports.main = () => remote(_enclose.fn(n => [lib(n), lib.extra(n), named(n), join('a', 'b'), require('./named.cjs').other(n), require('node:path').sep], _enclose$exports_main(), () => ({
  "use strict": function () {
    return !this;
  }(),
  lib: lib,
  named: named,
  join: [() => join],
  require$$_47named$cjs$: [() => require("./named.cjs")]
})), 2);
function _enclose$exports_main() {
  return '{"v":1,"at":"src/modules/require/input.cjs:9:5","label":"exports.main","form":"arrow","code":"n => [lib(n), lib.extra(n), named(n), join(\'a\', \'b\'), require$$_47named$cjs$.other(n), require(\'node:path\').sep]","sloppy":true,"captures":[{"name":"lib","kind":"namespace","usage":{"call":true,"members":[["extra",{"call":true}]]}},{"name":"named","kind":"value","usage":{"call":true}},{"name":"join","kind":"import","module":"node:path","export":"join"},{"name":"require$$_47named$cjs$","kind":"namespace","usage":{"members":[["other",{"call":true}]]},"late":true,"certain":true},{"name":"require","kind":"require"}]}';
}
