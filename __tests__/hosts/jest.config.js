module.exports = {
  ...require('../support/jest/shared.config'),
  testMatch: ['<rootDir>/*.test.js'],
  testTimeout: 600_000,
  // The work is done in child processes, while a test only waits.
  maxWorkers: '100%',
};
