module.exports = {
  testMatch: ['<rootDir>/*.test.js'],
  transform: {},
  testTimeout: 600_000,
  // The work is done in child processes, while a test only waits.
  maxWorkers: '100%',
};
