module.exports = {
  ...require('./__tests__/support/jest/shared.config'),
  testMatch: ['<rootDir>/__tests__/**/*.test.js'],
  // These need tools beyond Node and have scripts of their own.
  testPathIgnorePatterns: [
    '<rootDir>/__tests__/hosts/',
    '<rootDir>/__tests__/engines/(?!threads/)',
    '<rootDir>/__tests__/packages/',
  ],
  modulePathIgnorePatterns: ['/node_modules/', '<rootDir>/__fixtures__/', '<rootDir>/bench/', '<rootDir>/examples/'],
  maxWorkers: '100%',
  testTimeout: 120_000,
};
