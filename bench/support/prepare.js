const { execSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');

const BENCH = path.join(__dirname, '..');

/** Standard output is kept for the table. */
const npm = (cwd, command) => execSync(`npm ${command}`, { cwd, stdio: ['ignore', 2, 2] });

/** Installs the peers and rxjs, unless this very lockfile is installed. */
function install() {
  const lockfile = fs.readFileSync(path.join(BENCH, 'package-lock.json'));
  const copy = path.join(BENCH, 'node_modules/.installed-lockfile');
  if (fs.existsSync(copy) && lockfile.equals(fs.readFileSync(copy))) return;
  npm(BENCH, 'ci --no-audit --no-fund --loglevel=error');
  fs.writeFileSync(copy, lockfile);
}

function prepare() {
  install();
  npm(path.dirname(BENCH), 'run --silent build');
}

module.exports = { install, prepare };
