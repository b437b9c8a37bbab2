// A warm build equals a cold one. Each step is a new process over the caches that the last one left.
const { FILES, JOB, STEPS } = require('./support/edits');
const { HOSTS, TS_PATCH_4, setUp, tspc } = require('./support/hosts');

const building = (compilerOptions, more) => ({
  ...tspc({ noCheck: false, ...compilerOptions }, more),
  build: ['ts-patch/bin/tspc.js', '--build'],
});

const OLDEST = { noCheck: undefined };

const CACHING_HOSTS = {
  'babel-jest': HOSTS['babel-jest'],
  'babel-loader': HOSTS['babel-loader'],
  webpack: HOSTS.webpack,
  'webpack, checking types': HOSTS['webpack-checking-types'],
  vitest: HOSTS.vitest,
  register: HOSTS['register-commonjs'],
  'tspc --incremental': tspc({ noCheck: false, incremental: true }),
  'tspc --build': building({}),
  'tspc 5.9 --build, composite': building({ composite: true }, { toolchain: 'typescript-5' }),
  'tspc 5.0 --incremental': tspc({ ...OLDEST, incremental: true }, { toolchain: 'oldest' }),
  'tspc 5.0 --build, composite': building({ ...OLDEST, composite: true }, { toolchain: 'oldest' }),
  'ts-patch 4 --incremental': tspc({ noCheck: false, incremental: true }, TS_PATCH_4),
};

describe.each(Object.keys(CACHING_HOSTS))('%s', (name) => {
  let project;
  beforeAll(() => {
    project = setUp(CACHING_HOSTS[name], FILES, [JOB]);
  });
  afterAll(() => project.remove());

  /** Hosts that compile as they run report a rejection when the module is loaded. */
  function buildAndRun() {
    const { status, output } = project.build();
    if (status !== 0) return { error: output };
    const { value, error } = project.outcomes().job;
    return { value, error: error?.message };
  }

  test.each(STEPS)('$name', ({ edit, value, error }) => {
    project.write(edit);
    expect(buildAndRun()).toEqual(error ? { error: expect.stringContaining(error) } : { value });
  });

  test('a new version of this package', () => {
    const definition = '../node_modules/enclose-ts/dist/src/runtime/format/definition.js';
    const packageFile = '../node_modules/enclose-ts/package.json';
    const newer = project.read(definition).replace(/(exports\.DEFINITION_VERSION = )\d+/, '$1999');
    expect(newer).toContain('DEFINITION_VERSION = 999');
    project.write({
      [definition]: newer,
      [packageFile]: { ...JSON.parse(project.read(packageFile)), version: '999.0.0' },
    });
    expect(buildAndRun()).toEqual({ value: STEPS.at(-1).value });
  });

  test('a deleted manifest comes back', () => {
    const manifest = project.read('enclose.manifest.json');
    project.write('enclose.manifest.json', null);
    buildAndRun();
    expect(project.read('enclose.manifest.json')).toBe(manifest);
  });
});
