// Scratch projects in which the engines resolve too.
const fs = require('node:fs');
const path = require('node:path');
const { createProject } = require('../../support/project');

const { devDependencies } = require('../package.json');

const TSCONFIG = {
  compilerOptions: {
    target: 'ES2022',
    module: 'node16',
    lib: ['ES2023', 'DOM', 'DOM.Iterable'],
    types: ['node'],
    strict: true,
    allowJs: true,
    esModuleInterop: true,
    skipLibCheck: true,
    noEmit: true,
  },
};

function createEngineProject(files) {
  const project = createProject({ 'tsconfig.json': TSCONFIG, ...files });
  for (const name of Object.keys(devDependencies)) {
    const link = path.join(project.dir, 'node_modules', name);
    fs.mkdirSync(path.dirname(link), { recursive: true });
    fs.symlinkSync(path.join(__dirname, '../node_modules', name), link, 'junction');
  }
  return project;
}

/** Reads files from programs/, as `createEngineProject` takes them. */
function programs(...names) {
  const read = (name) => fs.readFileSync(path.join(__dirname, '../programs', name), 'utf8');
  return Object.fromEntries(names.map((name) => [name, read(name)]));
}

/** Builds and runs a program that prints its results with `report`, after whatever the engine prints. */
function resultsOf(project, entry, { args, babel } = {}) {
  project.build(babel);
  return JSON.parse(project.run(entry, args).trim().split('\n').at(-1));
}

/** The build error of each file that has one. */
function buildErrors(files) {
  const project = createEngineProject(files);
  try {
    project.build();
    return {};
  } catch (error) {
    if (!error.errors) throw error;
    return error.errors;
  } finally {
    project.remove();
  }
}

const diagnosticsOf = (project) =>
  project.manifest().closures.flatMap(({ id, diagnostics }) => diagnostics.map((found) => ({ id, ...found })));

module.exports = { buildErrors, createEngineProject, diagnosticsOf, programs, resultsOf };
