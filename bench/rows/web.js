// The pool of Web Workers, in Chromium. These rows use the browser tests' toolchain, which they install.
const { execSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { compare, runProcess } = require('../support/measure');

const ENGINES = path.join(__dirname, '../../__tests__/engines');
const BUDGET_KB = 25;

function measure(...args) {
  if (!fs.existsSync(path.join(ENGINES, 'node_modules/comlink'))) {
    execSync('npm ci --ignore-scripts --no-audit --no-fund', { cwd: ENGINES, stdio: ['ignore', 2, 2] });
  }
  return runProcess('web.js', args, ENGINES);
}

function size() {
  const result = compare([measure('size')], [{ kilobytes: BUDGET_KB }], 'kilobytes');
  const work = `Gzipped scripts that a hello-world page and its worker load, against a budget of ${BUDGET_KB} kB`;
  return [{ work, atMost: 1, unit: 'kB', result }];
}

function call(settings) {
  const { ours, comlink } = measure('call', String(settings.rounds || 15));
  const work = 'A small call on a Web Worker, against Comlink';
  return [{ work, atMost: 1.5, result: compare(ours, comlink, settings.clock) }];
}

module.exports = { 'web-size': size, 'web-call': call };
