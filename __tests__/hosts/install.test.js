// The package as users get it: packed or cloned, and installed outside the checkout beside TypeScript 7.
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { pathToFileURL } = require('node:url');
const { Reader } = require('../docs/reader');
const { stepsOf } = require('../docs/steps');

const REPOSITORY = path.join(__dirname, '../..');
const TOOLS = [
  'typescript@7',
  '@types/node@20',
  '@babel/core@7',
  '@babel/cli@7',
  '@babel/preset-env@7',
  '@babel/preset-typescript@7',
];

const JOB = `import { Socket } from 'node:net';
import { createPool } from 'enclose-ts/threads';
import { pack } from 'enclose-ts';

class Rotator {
  link = new Socket();
  constructor(private by: number) {}
  rotate(s: string): string { return s.slice(this.by) + s.slice(0, this.by); }
  async run(words: string[]): Promise<string[]> {
    const pool = createPool();
    try { return await pool.map(words, (word) => this.rotate(word)); } finally { await pool.close(); }
  }
}
new Rotator(1).run(['abc', 'def']).then((words) => console.log(words.join(), typeof pack));
`;

// These tests reach the registry.
if (process.env.TESTS_EXTRA_CA_CERTS) process.env.NODE_EXTRA_CA_CERTS = process.env.TESTS_EXTRA_CA_CERTS;

let base, clone, tarball;

function run(cwd, command, ...args) {
  const env = Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(NODE_ENV|npm_(package|lifecycle)_.*|npm_config_local_prefix)$/.test(name),
    ),
  );
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd,
    env,
    encoding: 'utf8',
    maxBuffer: 1 << 28,
  });
  if (status !== 0) throw error ?? new Error(`${command} ${args.join(' ')} exited with ${status}:\n${stdout}${stderr}`);
  return stdout;
}

const tool = (name) => path.join(__dirname, 'node_modules/.bin', name);

// A repository of the working tree's files, with nothing built. Packing the checkout itself would rebuild it under the other tests.
beforeAll(() => {
  base = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'enclose-install-')));
  clone = path.join(base, 'clone');
  for (const file of run(REPOSITORY, 'git', 'ls-files', '-co', '--exclude-standard', '-z').split('\0')) {
    if (file && fs.existsSync(path.join(REPOSITORY, file))) {
      fs.cpSync(path.join(REPOSITORY, file), path.join(clone, file));
    }
  }
  run(clone, 'git', 'init', '-q');
  run(clone, 'git', 'add', '.');
  run(
    clone,
    'git',
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@localhost',
    'commit',
    '-qm',
    'Copy the working tree',
  );
  fs.symlinkSync(path.join(REPOSITORY, 'node_modules'), path.join(clone, 'node_modules'), 'junction');
  tarball = path.join(
    base,
    run(clone, 'npm', 'pack', '--silent', '--pack-destination', base).trim().split('\n').at(-1),
  );
});

afterAll(() => fs.rmSync(base, { recursive: true, force: true }));

test('publint finds nothing', () => {
  expect(run(base, tool('publint'), 'run', tarball, '--strict', '--level', 'warning')).toContain('All good');
});

test('the types resolve in every mode', () => {
  expect(run(base, tool('attw'), tarball, '--format', 'ascii', '--no-definitely-typed')).toContain('No problems found');
});

const NPM = ['npm', 'install', '--no-audit', '--no-fund'];
const PNPM = [tool('pnpm'), 'add'];

test.each([
  ['the path of a clone', () => clone],
  ['a tarball', () => tarball],
  ['a git URL', () => `git+${pathToFileURL(clone)}`],
])("the README's steps work in an empty folder, with %s", async (_, source) => {
  const install = (names, reader) =>
    reader.run(`${NPM.join(' ')} --prefer-offline ${names.join(' ').replace('../enclose-ts', `'${source()}'`)}`);
  const reader = new Reader(fs.mkdtempSync(path.join(base, 'readme-')), { install });
  const steps = stepsOf('README.md');
  expect(steps.map(({ kind }) => kind)).toEqual(expect.arrayContaining(['file', 'set-up', 'command']));
  for (const step of steps) await reader.take(step);
});

describe.each([
  ['npm pack', () => tarball, NPM],
  ['a git URL', () => `git+${pathToFileURL(clone)}`, NPM],
  ['npm pack, by pnpm', () => tarball, PNPM],
])('installed from %s', (name, source, install) => {
  let dir;
  const bin = (command, ...args) => run(dir, path.join(dir, 'node_modules/.bin', command), ...args);

  beforeAll(() => {
    dir = path.join(base, name);
    const files = {
      'package.json': '{ "private": true }',
      'tsconfig.json': JSON.stringify({
        compilerOptions: { module: 'node16', types: ['node'], strict: true, noEmit: true },
        include: ['src'],
      }),
      'src/job.cts': JOB,
      'src/job.mts': JOB,
      'src/entries.mts': ['babel', 'transformer', 'unplugin', 'manifest']
        .map((entry) => `export type * as ${entry} from 'enclose-ts/${entry}';`)
        .join('\n')
        .replace(/\* as (babel|transformer)/g, '{ default as $1 }'),
    };
    fs.mkdirSync(path.join(dir, 'src'), { recursive: true });
    for (const [file, text] of Object.entries(files)) fs.writeFileSync(path.join(dir, file), text);
    run(dir, ...install, '--prefer-offline', ...TOOLS, source());
  });

  test('tsc is still TypeScript 7, and accepts our types', () => {
    expect(bin('tsc', '--version')).toMatch(/^Version 7\./);
    bin('tsc');
  });

  test.each([
    ['require', 'cts', 'cjs', 'commonjs'],
    ['import', 'mts', 'mjs', false],
  ])('the job runs through %s, built by Babel and with no build', (_, extension, compiled, modules) => {
    const presets = [['@babel/preset-env', { targets: { node: '20' }, modules }], '@babel/preset-typescript'];
    fs.writeFileSync(path.join(dir, 'babel.config.json'), JSON.stringify({ plugins: ['enclose-ts/babel'], presets }));
    fs.copyFileSync(path.join(dir, `src/job.${extension}`), path.join(dir, 'src/job.ts'));
    bin('babel', 'src/job.ts', '-o', `out/job.${compiled}`);
    expect(run(dir, process.execPath, `out/job.${compiled}`)).toBe('bca,efd function\n');
    expect(run(dir, process.execPath, '--import', 'enclose-ts/register', `src/job.${extension}`)).toBe(
      'bca,efd function\n',
    );
  });

  test('the command checks the project', () => {
    fs.rmSync(path.join(dir, 'enclose.manifest.json'), { force: true });
    bin('enclose-ts', 'check');
    expect(fs.readFileSync(path.join(dir, 'enclose.manifest.json'), 'utf8')).toContain('src/job.mts#Rotator.run:0');
  });
});
