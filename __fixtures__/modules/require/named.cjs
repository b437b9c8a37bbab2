const path = require('node:path');

exports.named = function (n) {
  return path.basename('/x/' + exports.other(n));
};

exports.other = (n) => n * 7;
