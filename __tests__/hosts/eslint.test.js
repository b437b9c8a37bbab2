const path = require('node:path');
const { testBasics } = require('../transforms/eslint/basics');

describe('ESLint 9', () => testBasics(path.join(__dirname, 'toolchains/eslint-9/node_modules/eslint')));
