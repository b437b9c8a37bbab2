// `node install-suite.js SUITE` installs what a folder of tests needs beside them, unless that is there already.
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');

/** Ends this process if the command fails. */
function run(command, args, cwd) {
  const shell = command === 'npm' && process.platform === 'win32';
  const { status, error } = spawnSync(command, args, { cwd, shell, stdio: 'inherit' });
  if (error) throw error;
  if (status !== 0) process.exit(status ?? 1);
}

function install(folder, flags) {
  const lockfile = fs.readFileSync(path.join(folder, 'package-lock.json'), 'utf8');
  const installed = path.join(folder, 'node_modules/.installed-lockfile');
  if (fs.existsSync(installed) && fs.readFileSync(installed, 'utf8') === lockfile) return;
  // Babel 8 would warn about this Node, but it runs under the one that is installed beside it.
  run('npm', ['ci', '--prefer-offline', '--no-audit', '--no-fund', '--loglevel=error', ...flags], folder);
  fs.writeFileSync(installed, lockfile);
}

function installSuite(suite) {
  const folder = path.join(__dirname, '..', suite);
  if (suite !== 'hosts') return install(folder, ['--ignore-scripts']);
  // Some toolchains need their scripts, which put a binary in place.
  const toolchains = fs.readdirSync(path.join(folder, 'toolchains')).map((name) => `toolchains/${name}`);
  for (const name of ['.', ...toolchains]) install(path.join(folder, name), []);
}

if (require.main === module) installSuite(process.argv[2]);

module.exports = { installSuite, run };
