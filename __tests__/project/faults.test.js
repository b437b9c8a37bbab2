// Whatever befalls a build, its output is right and the manifest is whole: the old one or the new.
const { execFile, spawnSync } = require('node:child_process');
const fs = require('node:fs');
const { promisify } = require('node:util');
const { scratch, SHIPS_HELPER } = require('./scratch');

const MANIFEST = 'enclose.manifest.json';
const OLD_MANIFEST = '{ "version": 1, "closures": [] }';
const CACHE = 'node_modules/.cache';

/** Compiles each file as it is loaded, runs the closure, and prints the code and the result. */
const BABEL = [
  '-e',
  `const compiled = [];
  require.extensions['.ts'] = (module, file) => {
    const plugins = ['enclose-ts/babel', '@babel/plugin-transform-modules-commonjs'];
    compiled.push(require('@babel/core').transformFileSync(file, { plugins, presets: ['@babel/preset-typescript'] }).code);
    module._compile(compiled.at(-1), file);
  };
  require('enclose-ts').unpack(require('./src/job').bytes).then((f) => console.log(compiled.join(), f(21)));`,
];
const REGISTER = [
  '--import',
  'enclose-ts/register',
  '-e',
  "require('enclose-ts').unpack(require('./src/job').bytes).then((f) => console.log('result', f(21)));",
];

/** Root may write to any file, unless it gives that up. */
const OBEYING_MODES =
  process.getuid() === 0 ? ['setpriv', '--bounding-set=-dac_override', '--inh-caps=-dac_override'] : [];
/** As on a full disk, a write that passes the limit of one block is cut short, with no error. */
const WITH_NO_ROOM = ['sh', '-c', 'ulimit -f 1; exec "$@"', 'sh'];

describe.each([
  ['Babel', BABEL],
  ['register', REGISTER],
])('%s', (_, args) => {
  const closures = Array.from({ length: 4 }, (_, index) => `pack(() => double(${index}));\n`).join('');
  const project = scratch({ ...SHIPS_HELPER, 'src/job.ts': SHIPS_HELPER['src/job.ts'] + closures });
  const run = (...command) => spawnSync(command[0], command.slice(1), { cwd: project.dir, encoding: 'utf8' });
  const build = (wrapper = [], flags = []) => run(...wrapper, process.execPath, ...flags, ...args);
  const cacheFiles = () =>
    fs
      .readdirSync(project.at(CACHE), { recursive: true })
      .map((name) => `${CACHE}/${name}`)
      .filter((file) => fs.statSync(project.at(file)).isFile());
  let clean, manifest, listing;

  beforeAll(() => {
    clean = { status: 0, stderr: '', stdout: build().stdout };
    expect(clean.stdout).toMatch(/ 42\n$/);
    manifest = project.read(MANIFEST);
    listing = fs.readdirSync(project.dir);
  });
  beforeEach(() => project.write(MANIFEST, OLD_MANIFEST));

  function expectCleanBuild(...how) {
    expect(build(...how)).toMatchObject(clean);
    expect(project.read(MANIFEST)).toBe(manifest);
  }

  function expectRefusal(result, cause) {
    expect(result.status).toBe(1);
    expect(result.stderr).toMatch(new RegExp(`cannot write the manifest .*${cause}.*\\n.*"manifest" option`));
    expect(project.read(MANIFEST)).toBe(OLD_MANIFEST);
    expect(fs.readdirSync(project.dir)).toEqual(listing);
  }

  function whileReadOnly(folder, action) {
    run('chmod', '-R', 'a-w', folder);
    try {
      expect(run(...OBEYING_MODES, 'touch', `${folder}/new`).stderr).toContain('touch');
      action();
    } finally {
      run('chmod', '-R', 'u+w', folder);
    }
  }

  test('a corrupt cache is not believed', () => {
    const texts = cacheFiles().map(project.read);
    expect(texts.join()).toContain('x * 2');
    for (const file of cacheFiles()) project.write(file, project.read(file).replaceAll('x * 2', 'x * 3'));
    expectCleanBuild();
  });

  test('a read-only cache that is out of date changes nothing', () => {
    project.write({ [CACHE]: null, 'src/helper.ts': SHIPS_HELPER['src/helper.ts'].replace('2', '3') });
    expect(build().stdout).toMatch(/ 63\n$/);
    project.write('src/helper.ts', SHIPS_HELPER['src/helper.ts']);
    whileReadOnly(CACHE, () => expectCleanBuild(OBEYING_MODES));
  });

  test('a read-only project builds if its manifest is current, and otherwise says what to do', () => {
    whileReadOnly('.', () => expectRefusal(build(OBEYING_MODES), 'EACCES'));
    project.write(MANIFEST, manifest);
    whileReadOnly('.', () => expectCleanBuild(OBEYING_MODES));
  });

  test('a full disk fails the build, and leaves the old manifest', () => {
    project.write(CACHE, null);
    expectRefusal(build(WITH_NO_ROOM), 'EFBIG');
    expectCleanBuild();
  });

  test.each([
    ['the cache', 'enclose-ts cache'],
    ['the manifest', '{\n  "version"'],
  ])('a build that is killed while it writes %s leaves the old manifest, and the next mends all', (_, opening) => {
    project.write({
      [CACHE]: null,
      '../node_modules/die.js': `
        const fs = require('fs'), { writeFileSync } = fs;
        fs.writeFileSync = (file, text) => {
          if (!text.startsWith(${JSON.stringify(opening)})) return writeFileSync(file, text);
          writeFileSync(file, text.slice(0, text.length / 2));
          process.kill(process.pid, 'SIGKILL');
        };`,
    });
    expect(build([], ['--require', 'die']).signal).toBe('SIGKILL');
    expect(project.read(MANIFEST)).toBe(OLD_MANIFEST);
    for (const name of fs.readdirSync(project.dir)) if (!listing.includes(name)) fs.utimesSync(project.at(name), 0, 0);
    expectCleanBuild();
    expect(fs.readdirSync(project.dir)).toEqual(listing);
  });

  test('eight builds at once, over a cache that is cut short, agree and never show half a manifest', async () => {
    for (const file of cacheFiles()) project.write(file, project.read(file).slice(0, 100));
    const seen = new Set([project.read(MANIFEST)]);
    const watcher = setInterval(() => seen.add(project.read(MANIFEST)), 2);
    const builds = Array.from({ length: 8 }, () => promisify(execFile)(process.execPath, args, { cwd: project.dir }));
    const results = await Promise.all(builds).finally(() => clearInterval(watcher));
    expect(results).toEqual(Array(8).fill({ stdout: clean.stdout, stderr: '' }));
    expect([...seen.add(project.read(MANIFEST))]).toEqual([OLD_MANIFEST, manifest]);
    expect(fs.readdirSync(project.dir)).toEqual(listing);
  });
});
