// Sets the environment that jest's workers, and the processes that tests start, inherit.
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');

const PRELOAD = `--require ${JSON.stringify(require.resolve('../quick-start'))}`;

module.exports = () => {
  const { env } = process;
  if (!env.NODE_OPTIONS?.includes(PRELOAD)) env.NODE_OPTIONS = `${env.NODE_OPTIONS ?? ''} ${PRELOAD}`.trim();
  env.TESTS_SPARE_COPIES = fs.mkdtempSync(path.join(os.tmpdir(), 'enclose-spare-'));
  // With this set Node reads all its certificates as it starts, which takes longer than the rest of its start.
  // The tests that reach a registry put it back.
  if (env.NODE_EXTRA_CA_CERTS) env.TESTS_EXTRA_CA_CERTS = env.NODE_EXTRA_CA_CERTS;
  delete env.NODE_EXTRA_CA_CERTS;
};
