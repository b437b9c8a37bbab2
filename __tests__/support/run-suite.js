// Builds the package, installs what a folder of tests needs beside them, and runs them. Later arguments go to jest.
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');

const root = path.join(__dirname, '../..');

function run(command, args, cwd) {
  const shell = command === 'npm' && process.platform === 'win32';
  const { status, error } = spawnSync(command, args, { cwd, shell, stdio: 'inherit' });
  if (error) throw error;
  if (status !== 0) process.exit(status ?? 1);
}

const [name, ...jestArguments] = process.argv.slice(2);
const folder = path.join(root, '__tests__', name);
const modified = (file) => fs.statSync(path.join(folder, file), { throwIfNoEntry: false })?.mtimeMs ?? 0;

run('npm', ['run', 'build'], root);
if (modified('node_modules/.package-lock.json') < modified('package-lock.json')) {
  run('npm', ['ci', '--ignore-scripts', '--no-audit', '--no-fund'], folder);
}
const config = path.join(folder, 'jest.config.js');
run(process.execPath, [require.resolve('jest/bin/jest'), '--config', config, ...jestArguments], root);
