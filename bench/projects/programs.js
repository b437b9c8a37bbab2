// The workloads of bench/programs/, as a project.
const fs = require('node:fs');
const path = require('node:path');
const { runProcess } = require('../support/measure');
const { createScratch } = require('./scratch');

const PROGRAMS = path.join(__dirname, '../programs');

/** Builds them into `out/<tool>`, with no plugin and with ours unless other tools are named too. */
function createPrograms(...tools) {
  const files = fs.readdirSync(PROGRAMS).map((name) => [`src/${name}`, fs.readFileSync(path.join(PROGRAMS, name))]);
  const project = createScratch(Object.fromEntries(files));
  for (const tool of ['babel', 'enclose', ...tools]) runProcess('build.js', [tool], project.dir);
  return project;
}

module.exports = { createPrograms };
