// Every way to build, each set up as its users would. The configuration files are in ../configs and read host.json.
const fs = require('node:fs');
const path = require('node:path');
const { COMPILER_OPTIONS } = require('../../support/fixtures');
const { compiledName, readOutcomes, runFixtures } = require('../../support/fixtures-run');
const { HOSTS_DIR, NODE_22, NODE_26, createHostProject } = require('./project');

const SENDER = require.resolve('../../support/fixtures-sender');

const babel = (settings, more) => ({
  configs: ['babel.config.js'],
  settings,
  build: ['@babel/cli/bin/babel.js', 'src', '-d', 'out', '-x', '.ts,.tsx,.js,.jsx', '--copy-files', '--source-maps'],
  // The command names its output .js unless it is told to keep the extension.
  buildCommonJs: [
    '@babel/cli/bin/babel.js',
    'src',
    '-d',
    'out',
    '-x',
    '.cjs',
    '--keep-file-extension',
    '--source-maps',
  ],
  ...more,
});

const tspc = (compilerOptions, more) => ({
  compilerOptions: {
    plugins: [{ transform: 'enclose-ts/transformer' }],
    sourceMap: true,
    noCheck: true,
    ...compilerOptions,
  },
  build: ['ts-patch/bin/tspc.js', '--pretty', 'false'],
  ...more,
});

const ESM = { module: 'esnext', moduleResolution: 'bundler' };
const FINDS_EXTENSIONS = { configs: ['extensions.config.mjs'], flags: ['--import', './extensions.config.mjs'] };
const AS_ESM = { ...FINDS_EXTENSIONS, files: { 'out/package.json': { type: 'module' } } };
const TYPESCRIPT_5 = { toolchain: 'typescript-5' };

const TS_PATCH_4 = { toolchain: 'ts-patch-4', node: NODE_22 };

const bundler = (config, build, settings, fileName) => ({ configs: [config], build, settings, fileOf: () => fileName });
const rollup = (settings) => bundler('rollup.config.mjs', ['rollup/dist/bin/rollup', '-c'], settings, 'input.mjs');
const vite = (settings) => bundler('vite.config.mjs', ['vite/bin/vite.js', 'build'], settings, 'input.mjs');
const esbuild = (settings) => bundler('esbuild.config.mjs', ['./esbuild.config.mjs'], settings, 'input.js');
const webpack = (settings) => ({
  ...bundler('webpack.config.js', ['./webpack.config.js'], settings, 'input.js'),
  configs: ['webpack.config.js', 'babel.config.js'],
});

/** A test runner compiles and runs in one step. */
const testFile = (fixtures, load) => `
  test('fixtures', () => require(${JSON.stringify(SENDER)}).runFixtures('ship-warm', 'outcomes.bin', {
    ${fixtures.map(({ name, input }) => `'${name}': () => ${load}('./src/${name}/${input}'),`).join('\n')}
  }), 400_000);`;

const babelJest = (...flags) => ({
  configs: ['babel.config.js'],
  testFiles: (fixtures) => ({
    'run.test.js': testFile(fixtures, 'require'),
    'jest.config.json': {
      cacheDirectory: '<rootDir>/node_modules/.cache/jest',
      testMatch: ['<rootDir>/run.test.js'],
      transform: { '/workspace/(?!node_modules).*\\.[cm]?[jt]sx?$': 'babel-jest' },
    },
  }),
  build: ['jest/bin/jest.js', ...flags],
});

const vitest = (test) => ({
  configs: ['vite.config.mjs'],
  settings: { test },
  testFiles: (fixtures) => ({ 'run.test.mjs': testFile(fixtures, 'import') }),
  build: ['vitest/vitest.mjs', 'run'],
});

const register = (more) => ({
  folder: 'src',
  fileOf: ({ input }) => input,
  flags: ['--import', 'enclose-ts/register'],
  ...more,
});

const HOSTS = {
  'babel-7': babel(),
  'babel-7-es5-coverage-first': babel({ plugins: ['istanbul', 'enclose-ts/babel'], targets: { ie: '11' } }),
  'babel-7-es5-coverage-last': babel({ plugins: ['enclose-ts/babel', 'istanbul'], targets: { ie: '11' } }),
  'babel-7-es5-loose': babel(
    { targets: { ie: '11' }, loose: true },
    // Loose mode changes what these do in place.
    { skips: ['classes/computed-member-names', 'modules/namespace-used-whole'] },
  ),
  'babel-8': babel(
    {},
    { ...AS_ESM, configs: ['babel.config.js', ...AS_ESM.configs], toolchain: 'babel-8', node: NODE_22 },
  ),
  'babel-jest': babelJest('--coverage'),
  'babel-loader': webpack({ loader: 'babel', plugin: false }),
  'tspc-6-commonjs': tspc(),
  'tspc-6-esm': tspc(ESM, AS_ESM),
  'tspc-5.9-commonjs-es2015': tspc({ target: 'ES2015', useDefineForClassFields: true }, TYPESCRIPT_5),
  'tspc-5.9-esm': tspc(ESM, { ...AS_ESM, ...TYPESCRIPT_5 }),
  // It has no `noCheck`, so it exits with 2 and emits all the same. It does not hoist exported functions.
  'tspc-5.0': tspc({ noCheck: undefined }, { toolchain: 'oldest', okStatus: 2, skips: ['modules/import-cycle'] }),
  'tspc-6-ts-patch-4': tspc({}, TS_PATCH_4),
  vite: vite(),
  'vite-minified': vite({ minify: true }),
  vitest: vitest({ experimental: { fsModuleCache: true } }),
  rollup: rollup(),
  esbuild: esbuild(),
  'esbuild-minified-with-packages': esbuild({ minify: true, bundlePackages: true }),
  webpack: webpack({ loader: 'typescript' }),
  'webpack-minified-with-packages': webpack({ loader: 'typescript', minify: true, bundlePackages: true }),
  'webpack-checking-types': webpack({ loader: 'typescript', checksTypes: true }),
  'register-commonjs': register(),
  'register-esm': register({ files: { 'src/package.json': { type: 'module' } } }),
  'register-node-26': register({ node: NODE_26 }),
  'two-hosts-tspc-twice': tspc({
    plugins: [{ transform: 'enclose-ts/transformer' }, { transform: 'enclose-ts/transformer' }],
  }),
  'two-hosts-webpack-and-babel': webpack({ loader: 'babel' }),
  'two-hosts-babel-twice': babel({ plugins: ['enclose-ts/babel', ['enclose-ts/babel', {}, 'again']] }),
};

/** A project of `files` that is set up for a host to build `fixtures`. */
function setUp(host, files, fixtures) {
  const entries = Object.fromEntries(
    [...fixtures, ...(host.otherEntries ?? [])].map(({ name, input }) => [`${name}/input`, `./src/${name}/${input}`]),
  );
  const configs = (host.configs ?? []).map((file) => [file, fs.readFileSync(path.join(HOSTS_DIR, 'configs', file))]);
  const project = createHostProject(
    {
      ...files,
      ...Object.fromEntries(configs),
      'host.json': { ...host.settings, entries, sender: SENDER },
      'tsconfig.json': { compilerOptions: { ...COMPILER_OPTIONS, ...host.compilerOptions }, include: ['src'] },
      ...host.files,
      ...host.testFiles?.(fixtures),
    },
    host,
  );

  function build() {
    project.write('outcomes.bin', null);
    const result = host.build ? project.exec(host.build) : { status: 0, output: '' };
    const hasCommonJs = Object.keys(files).some((file) => file.endsWith('.cjs'));
    return result.status === 0 && host.buildCommonJs && hasCommonJs ? project.exec(host.buildCommonJs) : result;
  }

  /** What the last build does when it runs. */
  function outcomes() {
    if (host.testFiles) return readOutcomes(project.dir);
    const { folder = 'out', fileOf = compiledName, flags = [], node } = host;
    return runFixtures(project.dir, fixtures, {
      mode: 'ship-warm',
      folder,
      fileOf,
      node,
      flags: ['--enable-source-maps', ...flags],
    });
  }

  return { ...project, build, outcomes };
}

module.exports = { FINDS_EXTENSIONS, HOSTS, TS_PATCH_4, setUp, tspc };
