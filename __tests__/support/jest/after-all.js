const fs = require('node:fs');

module.exports = () => fs.rmSync(process.env.TESTS_SPARE_COPIES, { recursive: true, force: true });
