// `npm test`: all that the root's configuration runs, less the end-to-end tests.
const all = require('../../../jest.config');
const END_TO_END = require('./end-to-end');

module.exports = {
  ...all,
  rootDir: '../../..',
  testPathIgnorePatterns: [...all.testPathIgnorePatterns, ...END_TO_END],
};
