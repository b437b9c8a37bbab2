// The files in scenarios/ are users' programs. They are compiled with the plugin, and each scenario gets a process.
const { execFile } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { promisify } = require('node:util');
const { createProject } = require('../../support/project');

const FOLDER = path.join(__dirname, 'scenarios');
const read = (file) => fs.readFileSync(path.join(FOLDER, file), 'utf8');

/** What every pool must do. */
const CONTRACT = ['values', 'control', 'errors', 'settings', 'streams'];

function buildScenarios(files, extraFiles = {}) {
  const sources = ['scenario', ...files].map((name) => [`${name}.ts`, read(`${name}.ts`)]);
  const project = createProject({ ...Object.fromEntries(sources), ...extraFiles });
  project.build();
  return project;
}

/** Declares a test for each scenario. `setting()` gives the project, the pool's entry and its options. */
function testScenarios(files, setting) {
  describe.each(files)('%s', (file) => {
    const names = [...read(`${file}.ts`).matchAll(/^scenario\(\s*'(.+?)',/gm)].map((match) => match[1]);
    test.each(names)('%s', async (name) => {
      const { project, entry, options } = setting();
      const env = { ...process.env, SCENARIO: JSON.stringify({ name, entry, options }) };
      const run = promisify(execFile)(process.execPath, [`out/${file}.js`], { cwd: project.dir, env, timeout: 60_000 });
      expect((await run).stdout).toBe('passed\n');
    });
  });
}

module.exports = { buildScenarios, CONTRACT, testScenarios };
