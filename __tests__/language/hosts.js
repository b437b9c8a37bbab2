// Builds programs/ with one host, and gives the outcomes of its cases.
const fs = require('node:fs');
const path = require('node:path');
const { createProject } = require('../support/project');

const FOLDER = path.join(__dirname, 'programs');
const read = (file) => fs.readFileSync(path.join(FOLDER, file), 'utf8');

const CONFIG = {
  operators: ['run', 'evaluate'].map((name) => ({ module: 'harness', name, closures: [0] })),
  // The cases write to their captures on purpose.
  rules: { 'lost-write': 'off', 'worker-local-write': 'off', 'whole-object-capture': 'off' },
};

const HARNESS_TYPES = `
  import type { Shippable } from 'enclose-ts';
  export function check(name: string, body: () => unknown): void;
  export function run<A extends unknown[], R>(fn: Shippable<(...args: A) => R>, ...args: A): Promise<Awaited<R>>;
  export function evaluate<R>(fn: Shippable<() => R>): Promise<Awaited<R>>;`;

const babel = (targets, options) => (project) =>
  project.build({
    sourceType: 'unambiguous',
    plugins: [
      require('enclose-ts/babel'),
      [require.resolve('@babel/plugin-proposal-decorators'), { version: '2023-11' }],
    ],
    presets: [
      [require.resolve('@babel/preset-env'), { targets, modules: 'commonjs', ...options }],
      require.resolve('@babel/preset-typescript'),
    ],
  });

/** Calls the transformer as ts-patch does. */
function emit(options) {
  const ts = require('typescript');
  const config = ts.getParsedCommandLineOfConfigFile('tsconfig.json', options, ts.sys);
  const program = ts.createProgram(config.fileNames, config.options);
  const before = [require('enclose-ts/transformer')(program, {}, { ts })];
  program.emit(undefined, undefined, undefined, false, { before });
}

const transformer = (target) => (project) => {
  const compilerOptions = { ...JSON.parse(project.read('tsconfig.json')).compilerOptions, target, rootDir: '.' };
  // TypeScript makes every file strict unless it is told not to.
  const scripts = { moduleDetection: 'legacy', alwaysStrict: false, ignoreDeprecations: '6.0' };
  project.write('tsconfig.json', { compilerOptions: { ...compilerOptions, ...scripts, noCheck: true } });
  const { status, stderr } = project.node(['-e', `(${emit})()`]);
  if (status !== 0) throw new Error(stderr);
};

const HOSTS = {
  babel: babel({ node: 'current' }),
  'babel to ES5': babel({ ie: '11' }),
  transformer: transformer('ES2022'),
  'transformer to ES2020': transformer('ES2020'),
  // It compiles as it runs, and edits text as the bundlers do.
  register() {},
};

const casesOf = (file) => [...read(file).matchAll(/^check\(\s*(['"])(.+?)\1,/gm)].map((match) => match[2]);

function outcomesOn(host, files) {
  const folder = host === 'register' ? '.' : './out';
  const loads = files.map(
    (file) => `require('${folder}/${host === 'register' ? file : file.replace(/\.ts$/, '.js')}');`,
  );
  const project = createProject({
    ...Object.fromEntries(files.map((file) => [file, read(file)])),
    'enclose.config.json': CONFIG,
    'node_modules/harness/package.json': { name: 'harness', dependencies: { 'enclose-ts': '*' } },
    'node_modules/harness/index.js': read('../harness.js'),
    'node_modules/harness/index.d.ts': HARNESS_TYPES,
  });
  try {
    HOSTS[host](project);
    const flags = host === 'register' ? ['--require', 'enclose-ts/register'] : [];
    const { status, stdout, stderr } = project.node([...flags, '-e', `${loads.join('')}require('harness').report();`]);
    if (status !== 0) throw new Error(stderr);
    return JSON.parse(stdout);
  } finally {
    if (!process.env.KEEP_PROJECTS) project.remove();
  }
}

/** What these toolchains get wrong without the plugin too. */
const SKIPS = {
  'babel to ES5': ['native-only.js'],
  'transformer to ES2020': ['native-only.js', 'private-methods.js'],
};

const programsFor = (host) => fs.readdirSync(FOLDER).filter((file) => !SKIPS[host]?.includes(file));

module.exports = { HOSTS, casesOf, outcomesOn, programsFor };
