// Files as people save them, in a folder with spaces and beside broken ones, through one host of each kind.
const fs = require('node:fs');
const path = require('node:path');
const { COMPILER_OPTIONS, projectFiles } = require('../support/fixtures');
const { FINDS_EXTENSIONS, HOSTS, setUp, tspc } = require('./support/hosts');

const utf16 = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le');
const crlf = (text) => text.replaceAll('\n', '\r\n');

/** Its `main` gives a closure's result in place, then from a worker. */
const program = (head, expression) => `import { remote } from '../support/remote';
${head}
const note = 'é😀'; /* ü🎉 */ const closure = () => [note, \`two
lines\`, ${expression}];
export const main = async () => [closure(), await remote(closure)];
`;
const TYPED = program('const k: number = 21;', 'k * 2');
const VIEW = `/** @jsxRuntime classic */\n/** @jsx h */\n${program('const h = (tag, props) => props.n * 2;', '<b n={21} />')}`;
const DECORATED = `function doubled(target: any, _key: any, descriptor?: any): any {
  const method = descriptor?.value ?? target;
  const value = function (this: any) { return method.call(this) * 2; };
  return descriptor ? { ...descriptor, value } : value;
}
class Job { k = 21; @doubled size() { return this.k; } }
const job = new Job();`;

const SOURCES = {
  'byte-order-mark': ['input.ts', `\uFEFF${TYPED}`],
  crlf: ['input.ts', crlf(TYPED)],
  shebang: ['input.ts', crlf(`#!/usr/bin/env node\n${TYPED}`)],
  tsx: ['input.tsx', VIEW],
  jsx: ['input.jsx', VIEW],
  mts: ['input.mts', TYPED],
  cts: ['input.cts', TYPED],
  decorators: ['input.ts', program(DECORATED, 'job.size()')],
  symlink: ['input.ts', program("import { double } from './linked/double';", 'double(21)')],
};
const fixtures = Object.entries(SOURCES).map(([name, [input, text]]) => ({ name, input, sources: { [input]: text } }));

/** With a comment, trailing commas and CRLF. */
const asTyped = (value) => crlf(`// Zoë\n${JSON.stringify(value, null, 2).replace(/(?<=[^,[{])\n/g, ',\n')}\n`);

const keepingExtension = ({ input }) => input.replace(/\.([cm]?)[jt]sx?$/, '.$1js');
const BABEL = [
  '@babel/cli/bin/babel.js',
  'src',
  '-d',
  'out',
  '-x',
  '.ts,.tsx,.jsx,.mts,.cts',
  '--ignore',
  'src/broken',
];

/** `readsUtf16` is for a host whose compiler does. The others must name the cause. */
const KINDS = {
  babel: { ...HOSTS['babel-7'], build: BABEL, fileOf: () => 'input.js' },
  'babel-jest': HOSTS['babel-jest'],
  tspc: {
    ...tspc({}, FINDS_EXTENSIONS),
    fileOf: keepingExtension,
    readsUtf16: true,
    tsconfigInUtf16: true,
    compilesAll: true,
  },
  // It lowers only these decorators.
  vite: { ...HOSTS.vite, compilerOptions: { experimentalDecorators: true } },
  rollup: HOSTS.rollup,
  esbuild: { ...HOSTS.esbuild, readsUtf16: true },
  webpack: HOSTS.webpack,
  register: { ...HOSTS['register-commonjs'], readsUtf16: true, tsconfigInUtf16: true },
};

describe.each(Object.entries(KINDS))('%s', (_, host) => {
  let project, outcomes;

  beforeAll(() => {
    project = setUp({ ...host, name: 'my prójèct (1)' }, projectFiles(fixtures), fixtures);
    const tsconfig = asTyped({ compilerOptions: { ...COMPILER_OPTIONS, ...host.compilerOptions }, include: ['src'] });
    project.write({
      'tsconfig.json': host.tsconfigInUtf16 ? utf16(tsconfig) : `\uFEFF${tsconfig}`,
      'enclose.config.json': utf16(asTyped({ manifest: 'été.json' })),
      'src/shared code/double.ts': 'export const double = (x: number) => x * 2;',
      'src/broken/types.ts': 'export const count: number = "three";',
      // The compiler itself fails on it.
      'src/broken/syntax.ts': host.compilesAll ? null : 'export const = {{ (',
    });
    fs.symlinkSync(path.join(project.dir, 'src/shared code'), path.join(project.dir, 'src/symlink/linked'), 'junction');
    const { status, output } = project.build();
    if (status !== 0) throw new Error(output);
    outcomes = project.outcomes();
  });
  afterAll(() => project.remove());

  function expectLocalResult({ value: [local, shipped] = [], error }) {
    expect(error).toBeUndefined();
    expect(local).toContain(42);
    expect(shipped).toEqual(local);
  }

  test.each(Object.keys(SOURCES))('%s', (name) => expectLocalResult(outcomes[name]));

  test('the manifest is where the options say, and has every closure', () => {
    const files = JSON.parse(project.read('été.json')).closures.map(({ file }) => file);
    expect(files).toEqual(expect.arrayContaining(fixtures.map(({ name, input }) => `src/${name}/${input}`)));
  });

  test(`a source in UTF-16 ${host.readsUtf16 ? 'is read' : 'is refused, with the cause'}`, () => {
    project.write('src/crlf/input.ts', utf16(crlf(TYPED)));
    const { status, output } = project.build();
    const outcome = status === 0 ? project.outcomes().crlf : { error: { message: output } };
    if (host.readsUtf16) expectLocalResult(outcome);
    else expect(outcome.error.message).toMatch(/input\.ts (is saved as UTF-16|- stream did not contain valid UTF-8)/);
  });
});
