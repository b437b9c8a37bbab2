// skip-hosts: vitest (it leaves `require` to Node, which cannot load TypeScript)
const { join } = require('node:path');
const { remote } = require('../../support/remote');
const lib = require('./lib.cjs');
const { named } = require('./named.cjs');

exports.main = () =>
  remote(
    (n) => [lib(n), lib.extra(n), named(n), join('a', 'b'), require('./named.cjs').other(n), require('node:path').sep],
    2,
  );
