const RATE = 0.25;

exports.withTax = (net) => net + net * RATE;
