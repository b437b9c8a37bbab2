// It acts on the world, so none of its calls may be made again.
let level = 0;

exports.write = (text) => console.debug('written', text);
exports.setLevel = (value) => void (level = value);
exports.levelPlus = (x) => level + x;
