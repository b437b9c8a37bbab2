module.exports = {
  ...require('../support/jest/shared.config'),
  testMatch: ['<rootDir>/*.test.js'],
  modulePathIgnorePatterns: ['<rootDir>/projects/'],
  testTimeout: 300_000,
};
