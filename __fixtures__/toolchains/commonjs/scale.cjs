const FACTOR = 3;
function scale(n) { return n * FACTOR; }
module.exports = { scale };
