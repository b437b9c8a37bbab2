// `node run-suite.js SUITE [jest's arguments]` installs what a folder of tests needs, builds the package and runs them.
const path = require('node:path');
const { installSuite, run } = require('./install-suite');

const root = path.join(__dirname, '../..');
const [suite, ...jestArguments] = process.argv.slice(2);

installSuite(suite);
run('npm', ['run', 'build'], root);
const config = path.join(root, '__tests__', suite, 'jest.config.js');
run(process.execPath, [require.resolve('jest/bin/jest'), '--config', config, ...jestArguments], root);
