// applies: destructure it
// gives: 6
const { pool } = require('../../support');

function area(box) {
  const { width, height } = box;
  return width * height;
}
exports.main = () => pool.run((box) => area(box), { width: 2, height: 3 });
