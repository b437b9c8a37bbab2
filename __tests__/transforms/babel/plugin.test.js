const babel = require('@babel/core');
const enclose = require('enclose-ts/babel');
const { scratch, SMALL_TSCONFIG } = require('../../project/scratch');

const env = (targets) => [require.resolve('@babel/preset-env'), { targets, modules: 'commonjs' }];
const TYPESCRIPT = require.resolve('@babel/preset-typescript');
const ISTANBUL = require.resolve('babel-plugin-istanbul');

const JOB = `import { pack } from 'enclose-ts';
import { twice } from './helper';

class Job {
  pending = Promise.resolve('é🎉');
  #suffix = '!';
  constructor(private by: number) {}
  rotate(word: string) { return word.slice(this.by) + word.slice(0, this.by); }
  pack() { /* é🎉 */ return pack((word: string) => twice(this.rotate(word)) + this.#suffix); }
}
export const bytes = new Job(1).pack();
`;
const RUN_ON_WORKER = `
  const { Worker } = require('node:worker_threads');
  const work = "require('enclose-ts').unpack(require('node:worker_threads').workerData).then((f) => console.log(f('abc')))";
  new Worker(work, { eval: true, workerData: require('./out/src/job').bytes });`;
const LOST_WRITE = "import { pack } from 'enclose-ts';\nlet total: number = 0;\npack(() => { total += 1; });\n";

const project = scratch({
  'tsconfig.json': SMALL_TSCONFIG,
  'src/job.ts': JOB,
  'src/helper.ts': 'export function twice(text: string) { return text + text; }',
  'src/plain.ts': '// Plain.\nexport const lengths = ["a"].map((word) => word.length);',
});
const options = (rest) => ({ cwd: project.dir, configFile: false, plugins: [enclose], presets: [TYPESCRIPT], ...rest });
const runOnWorker = () => project.node(['-e', RUN_ON_WORKER]);
const RESULT = { stdout: 'bcabca!\n', stderr: '' };

test.each([
  ['with no options', {}],
  ['for ES5, after coverage', { plugins: [ISTANBUL, enclose], presets: [env({ ie: '11' }), TYPESCRIPT] }],
  ['after the plugin that strips types', { plugins: [require.resolve('@babel/plugin-transform-typescript'), enclose] }],
  ['when it is listed twice', { plugins: [enclose, [enclose, {}, 'again']] }],
  ['with parentheses as nodes', { parserOpts: { createParenthesizedExpressions: true } }],
])('a closure runs on a worker %s', (_, babelOptions) => {
  project.build(babelOptions);
  expect(runOnWorker()).toMatchObject(RESULT);
});

test.each([
  ['a byte-order mark', `\uFEFF${JOB}`],
  ['CRLF', JOB.replaceAll('\n', '\r\n')],
  ['a shebang', `#!/usr/bin/env node\n${JOB}`],
  ['nothing unusual', JOB],
])('a source with %s runs on a worker', (_, text) => {
  project.write('src/job.ts', text);
  project.build();
  expect(runOnWorker()).toMatchObject(RESULT);
});

test('a source in UTF-16 is refused with the cause', () => {
  const saved = scratch({ 'a.ts': Buffer.from('\uFEFFexport {};', 'utf16le') });
  expect(() => saved.transform('a.ts')).toThrow(/a\.ts is saved as UTF-16.*Save it as UTF-8/);
});

test('a file with nothing shipped comes out as it does without the plugin', () => {
  expect(project.transform('src/plain.ts').code).toBe(project.transform('src/plain.ts', { plugins: [] }).code);
});

test('a second pass changes nothing, over the code or over the tree', () => {
  const first = options({ filename: project.at('src/job.ts'), ast: true });
  const { code, ast } = babel.transformSync(JOB, first);
  expect(code).toContain('enclose-ts/marks');
  expect(babel.transformSync(code, first).code).toBe(babel.transformSync(code, { ...first, plugins: [] }).code);
  expect(babel.transformFromAstSync(ast, JOB, first).code).toBe(code);
});

test('every file that can change the plan is declared to Babel', () => {
  const declared = [...project.transform('src/helper.ts').externalDependencies];
  expect(declared).toEqual(expect.arrayContaining(['src/job.ts', 'src/plain.ts', 'tsconfig.json'].map(project.at)));
});

test('one loaded configuration learns of new files', () => {
  const growing = scratch({ 'a.ts': '' });
  const shared = options({ cwd: growing.dir });
  const declared = () => babel.transformFileSync(growing.at('a.ts'), shared).externalDependencies;
  expect(declared()).not.toContain(growing.at('b.ts'));
  growing.write('b.ts', '');
  expect(declared()).toContain(growing.at('b.ts'));
});

test('a mistake in the options is reported', () => {
  expect(() => project.transform('src/plain.ts', { pluginOptions: { operator: [] } })).toThrow(
    'Did you mean "operators"?',
  );
});

describe.each([
  [{ pragma: 'h' }, { jsxFactory: 'h' }],
  [{ runtime: 'automatic', importSource: 'view', development: true }, { jsxImportSource: 'view' }],
])('with the JSX options %j', (jsx, compilerOptions) => {
  const view = scratch({
    'tsconfig.json': SMALL_TSCONFIG,
    'node_modules/view/jsx-runtime.js':
      "exports.jsx = exports.jsxs = exports.jsxDEV = exports.Fragment = () => 'ours';",
    'node_modules/view/jsx-dev-runtime.js': "module.exports = require('./jsx-runtime');",
    'src/view.jsx': `import { pack, unpack } from 'enclose-ts';
      const h = () => 'ours', React = { createElement: () => 'React' };
      unpack(pack(() => <b />)).then((shipped) => console.log(shipped() === <b />));`,
  });

  test('a warning names the option that makes shipped code agree', () => {
    const write = jest.spyOn(process.stderr, 'write').mockReturnValue(true);
    const build = () =>
      view.build({ presets: [env({ node: 'current' }), [require.resolve('@babel/preset-react'), jsx]] });
    try {
      build();
      view.write('tsconfig.json', {
        ...SMALL_TSCONFIG,
        compilerOptions: { ...SMALL_TSCONFIG.compilerOptions, ...compilerOptions },
      });
      build();
      const [[option, value]] = Object.entries(compilerOptions);
      expect(write.mock.calls).toEqual([[expect.stringContaining(`set "${option}": "${value}"`)]]);
    } finally {
      write.mockRestore();
    }
    expect(view.run('src/view.jsx')).toBe('true\n');
  });
});

describe('transformFromAst', () => {
  const fromAst = (parsedText, givenText) => {
    const given = options({ filename: project.at('src/job.ts') });
    return babel.transformFromAstSync(babel.parseSync(parsedText, given), givenText, given).code;
  };

  test('works with the text of the tree, or with none if the disk has it', () => {
    const { code } = babel.transformFileSync(project.at('src/job.ts'), options());
    expect([fromAst(JOB, JOB), fromAst(JOB, undefined)]).toEqual([code, code]);
  });

  test.each([
    ['longer', `// moved\n${JOB}`],
    ['as long', JOB.replaceAll('rotate', 'rotato')],
  ])('says so when the tree is of another text that is %s', (_, parsedText) => {
    expect(() => fromAst(parsedText, JOB)).toThrow('the syntax tree does not match the source text');
  });
});

describe('a string with no file', () => {
  const asTypeScript = options({ presets: [[TYPESCRIPT, { allExtensions: true }]] });

  test('is compiled', () => {
    const text =
      "const { pack, unpack } = require('enclose-ts');\nconst k = 2;\nunpack(pack((x) => x * k)).then((f) => console.log(f(21)));";
    const { code } = babel.transformSync(text, options({ presets: [] }));
    expect(project.node(['-e', code])).toMatchObject({ stdout: '42\n', stderr: '' });
  });

  test('is rejected with the code and the position', () => {
    expect(() => babel.transformSync(LOST_WRITE, asTypeScript)).toThrow(/error\[lost-write\] unnamed-source\.ts:3:/);
  });
});
