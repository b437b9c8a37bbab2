// Reads __fixtures__/released. See the README there.
const fs = require('node:fs');
const path = require('node:path');
const { createProject } = require('../support/project');

const CORPUS = path.join(__dirname, '../../__fixtures__/released');
const COMMAND = '../node_modules/enclose-ts/dist/src/cli/main.js';

const inCorpus = (...parts) => path.join(CORPUS, ...parts);
const readJson = (file) => JSON.parse(fs.readFileSync(inCorpus(file), 'utf8'));

/** A scratch project that has the current build and the corpus's package. `folders` maps the corpus's to its own. */
function projectWith(folders) {
  const project = createProject();
  for (const [from, to] of Object.entries({ 'project/vendor': 'node_modules', ...folders })) {
    fs.cpSync(inCorpus(from), path.join(project.dir, to), { recursive: true });
  }
  return { ...project, command: (...args) => project.node([COMMAND, ...args]) };
}

/** The JSON that a process printed. */
function printed({ status, stdout, stderr }) {
  if (status !== 0) throw new Error(`It exited with ${status}:\n${stderr}${stdout}`);
  return JSON.parse(stdout);
}

/** Calls a self-contained function in a new process in the project, and gives its result. */
function callIn(project, fn, ...args) {
  const call = `(${fn})(...${JSON.stringify(args)})`;
  project.write('call.cjs', `Promise.resolve(${call}).then((result) => console.log(JSON.stringify(result)));`);
  return printed(project.node(['call.cjs']));
}

module.exports = {
  callIn,
  inCorpus,
  names: readJson('names.json'),
  printed,
  projectWith,
  readJson,
  results: readJson('results.json'),
};
