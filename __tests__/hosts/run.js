// Installs the toolchains, builds the package and runs the host tests. Arguments go to jest.
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');

const REPOSITORY = path.join(__dirname, '../..');

function run(cwd, command, args) {
  const { status } = spawnSync(command, args, {
    cwd,
    stdio: 'inherit',
    shell: command === 'npm' && process.platform === 'win32',
  });
  if (status !== 0) process.exit(status ?? 1);
}

function install(folder) {
  const lockfile = fs.readFileSync(path.join(folder, 'package-lock.json'), 'utf8');
  const installed = path.join(folder, 'node_modules/.installed-lockfile');
  if (fs.existsSync(installed) && fs.readFileSync(installed, 'utf8') === lockfile) return;
  // Babel 8 would warn about this Node, but it runs under the one that is installed beside it.
  run(folder, 'npm', ['ci', '--no-audit', '--no-fund', '--loglevel=error']);
  fs.writeFileSync(installed, lockfile);
}

const toolchains = path.join(__dirname, 'toolchains');
[__dirname, ...fs.readdirSync(toolchains).map((name) => path.join(toolchains, name))].forEach(install);
run(REPOSITORY, 'npm', ['run', 'build']);
run(REPOSITORY, process.execPath, [
  require.resolve('jest/bin/jest'),
  '--config',
  path.join(__dirname, 'jest.config.js'),
  ...process.argv.slice(2),
]);
