const K = 5;

module.exports = function (n) {
  return n * K + module.exports.extra(n);
};

module.exports.extra = (n) => n + 1;
