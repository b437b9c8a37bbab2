module.exports = {
  ...require('../support/jest/shared.config'),
  testMatch: ['<rootDir>/**/*.test.js'],
  maxWorkers: '100%',
  testTimeout: 600_000,
};
