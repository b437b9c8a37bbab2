module.exports = {
  testMatch: ['<rootDir>/**/*.test.js'],
  transform: {},
  maxWorkers: '100%',
  testTimeout: 600_000,
};
