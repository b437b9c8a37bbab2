// What the configurations of all suites have in common.
module.exports = {
  transform: {},
  testEnvironment: require.resolve('./environment'),
  globalSetup: require.resolve('./before-all'),
  globalTeardown: require.resolve('./after-all'),
  setupFiles: [require.resolve('./shared-compilers')],
  testSequencer: require.resolve('./sequencer'),
  // On a busy machine a worker that holds the compilers takes longer to end than the half second that jest allows.
  workerGracefulExitTimeout: 15_000,
};
