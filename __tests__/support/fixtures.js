// Reads __fixtures__ and lays it out as one project. See the README there.
const fs = require('node:fs');
const path = require('node:path');

const FIXTURES_DIR = path.join(__dirname, '../../__fixtures__');
const GENERATED = /(^|[/.])output\.js$|^manifest\.json$/;

const COMPILER_OPTIONS = {
  target: 'ES2022',
  module: 'node16',
  lib: ['ES2023'],
  types: ['node'],
  jsx: 'react',
  strict: true,
  allowJs: true,
  esModuleInterop: true,
  skipLibCheck: true,
  rootDir: 'src',
  outDir: 'out',
};

/** The files under a folder, as { POSIX path: text }. */
function readFolder(dir) {
  const files = fs.readdirSync(dir, { recursive: true }).filter((file) => fs.statSync(path.join(dir, file)).isFile());
  return Object.fromEntries(
    files.sort().map((file) => [file.replaceAll(path.sep, '/'), fs.readFileSync(path.join(dir, file), 'utf8')]),
  );
}

function readFixture(name) {
  const sources = {};
  const generated = {};
  for (const [file, text] of Object.entries(readFolder(path.join(FIXTURES_DIR, name)))) {
    (GENERATED.test(file) ? generated : sources)[file] = text;
  }
  const input = Object.keys(sources).find((file) => /^input\.\w+$/.test(file));
  const header = (key) => new RegExp(`^// ${key}: (.*)$`, 'm').exec(sources[input])?.[1].split(' ');
  return { name, input, sources, generated, header };
}

const foldersIn = (dir) =>
  fs.readdirSync(dir, { withFileTypes: true }).flatMap((entry) => (entry.isDirectory() ? [entry.name] : []));

/** The fixtures whose names, such as `classes/mixin`, start with one of the comma-separated prefixes. */
function listFixtures(prefixes = '') {
  const fixtures = foldersIn(FIXTURES_DIR)
    .filter((subject) => !['support', 'diagnostics', 'released'].includes(subject))
    .flatMap((subject) => foldersIn(path.join(FIXTURES_DIR, subject)).map((name) => `${subject}/${name}`))
    .filter((name) => prefixes.split(',').some((prefix) => name.startsWith(prefix)))
    .sort()
    .map(readFixture);
  const empty = fixtures.find((fixture) => !fixture.input);
  if (empty) throw new Error(`__fixtures__/${empty.name} has no input file`);
  if (fixtures.length === 0) throw new Error(`No fixture starts with ${prefixes}`);
  return fixtures;
}

function projectFiles(fixtures) {
  const files = {
    'enclose.config.json': fs.readFileSync(path.join(FIXTURES_DIR, 'enclose.config.json'), 'utf8'),
    'tsconfig.json': JSON.stringify({ compilerOptions: COMPILER_OPTIONS, include: ['src'] }),
  };
  for (const { name, sources } of [readFixture('support'), ...fixtures]) {
    for (const [file, text] of Object.entries(sources)) files[`src/${name}/${file}`] = text;
  }
  return files;
}

const closuresOf = (fixture, manifest) =>
  manifest.closures.filter(({ file }) => file.startsWith(`src/${fixture.name}/`));

/** What a fixture's folder should hold beside its sources, given the build of `fixtures-build.js`. */
function generatedFiles(fixture, { outputs, manifest }) {
  const files = {
    'manifest.json': `${JSON.stringify({ ...manifest, closures: closuresOf(fixture, manifest) }, null, 2)}\n`,
  };
  for (const file of Object.keys(fixture.sources)) {
    const output = outputs[`src/${fixture.name}/${file}`];
    if (output === undefined) continue;
    files[file === fixture.input ? 'output.js' : file.replace(/\.\w+$/, '.output.js')] = `${output}\n`;
  }
  return files;
}

module.exports = { COMPILER_OPTIONS, FIXTURES_DIR, closuresOf, generatedFiles, listFixtures, projectFiles, readFolder };
