// It has gauge inside it, and so feels its set-up.
const gauge = require('gauge§');

exports.report = (x) => ['report', gauge.measure(x)];
