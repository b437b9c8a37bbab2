// at: 8:40
// chain: area
const { pool } = require('../../support');

function area(box) {
  with (box) return width * height;
}
exports.main = () => pool.run((box) => area(box), { width: 2, height: 3 });
