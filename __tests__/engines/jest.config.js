module.exports = {
  testMatch: ['<rootDir>/*.test.js'],
  modulePathIgnorePatterns: ['<rootDir>/projects/'],
  transform: {},
  testTimeout: 300_000,
};
