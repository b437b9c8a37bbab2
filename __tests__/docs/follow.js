// Follows a page in an empty folder. `npm install` links what a test suite has installed, so it needs no network.
const fs = require('node:fs');
const path = require('node:path');
const { createProject } = require('../support/project');
const { REPOSITORY } = require('./extract');
const { Reader } = require('./reader');
const { stepsOf } = require('./steps');

/** `ts-patch install` changes it in place. */
const COPIED = ['typescript'];

const readJson = (file) => JSON.parse(fs.readFileSync(file, 'utf8'));

function link(dir, name, source) {
  const target = path.join(dir, 'node_modules', name);
  fs.mkdirSync(path.dirname(target), { recursive: true });
  if (COPIED.includes(name)) fs.cpSync(source, target, { recursive: true });
  else fs.symlinkSync(source, target, 'junction');

  const { version, bin = {} } = readJson(path.join(source, 'package.json'));
  fs.mkdirSync(path.join(dir, 'node_modules/.bin'), { recursive: true });
  for (const [command, script] of Object.entries(typeof bin === 'string' ? { [name]: bin } : bin)) {
    if (name === 'enclose-ts') fs.chmodSync(path.join(target, script), 0o755);
    fs.symlinkSync(path.join(target, script), path.join(dir, 'node_modules/.bin', command));
  }
  const own = readJson(path.join(dir, 'package.json'));
  own.dependencies = { ...own.dependencies, [name]: version };
  fs.writeFileSync(path.join(dir, 'package.json'), `${JSON.stringify(own, null, 2)}\n`);
}

/** `suite` is the folder whose packages are installed, besides the repository's. */
function createReader({ suite = REPOSITORY, env } = {}) {
  const project = createProject({ 'package.json': null, 'tsconfig.json': null });
  function install(specifiers) {
    for (const name of specifiers.map((it) => it.replace(/^\.\.\/|(?<=.)@.*/g, ''))) {
      const places = [path.dirname(project.dir), suite, REPOSITORY].map((it) => path.join(it, 'node_modules', name));
      const source = places.find((place) => fs.existsSync(place));
      if (!source) throw new Error(`The page installs ${name}, which ${suite} does not have.`);
      link(project.dir, name, source);
    }
  }
  const reader = new Reader(project.dir, { install, env });
  return { reader, remove: () => reader.stop().then(project.remove) };
}

/** Declares a test for each command of the page, which first takes the steps that lead to it. */
function follow(page, getOptions = () => ({})) {
  const steps = stepsOf(page);
  let reader, remove;
  let taken = 0;
  beforeAll(async () => ({ reader, remove } = createReader(await getOptions())));
  afterAll(() => remove());

  const ends = steps.filter((step) => step.kind === 'command' || step === steps.at(-1));
  test.each(ends.map((step) => [step.title, steps.indexOf(step)]))('%s', async (_, last) => {
    while (taken <= last) await reader.take(steps[taken++]);
  });
}

module.exports = { createReader, follow };
