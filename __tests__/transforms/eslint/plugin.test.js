const { CATALOGUE } = require('../../../dist/src/diagnostics/catalogue');
const { createProject } = require('../../support/project');
const { FILES, HEAD, JOB, SECRET, SOCKET, TEXT, testBasics } = require('./basics');
const { applied, codesOf, startEditor } = require('./support');

describe('ESLint 10', () => testBasics('eslint'));

describe('in an editor', () => {
  let project, editor;
  beforeAll(() => (editor = startEditor((project = createProject(FILES)))));
  afterAll(() => (editor.stop(), project.remove()));
  afterEach(async () => {
    project.write({ ...FILES, 'enclose.config.json': null, 'src/more': null });
    await editor.lint('src/link.ts');
  });

  const codes = async (...args) => codesOf(await editor.lint(...args));

  test('each diagnostic has a rule, at the severity of the build', () => {
    const { rules, configs } = require('enclose-ts/eslint');
    expect(Object.keys(rules)).toEqual(Object.keys(CATALOGUE));
    expect(Object.values(configs.recommended.rules)).toEqual(Object.values(CATALOGUE).map((it) => it.severity));
  });

  test.each([
    ['a file that was never saved', 'src/more/new.ts', HEAD],
    ['an ES module in plain JavaScript', 'src/more/new.mjs', HEAD],
    [
      'CommonJS',
      'src/more/new.cjs',
      `const { createPool } = require('enclose-ts/threads');\nconst pool = createPool();\n`,
    ],
    ['a byte-order mark and CRLF', 'src/job.ts', `\uFEFF${HEAD.replaceAll('\n', '\r\n')}`],
    ['standard input', undefined, HEAD],
  ])('checks %s', async (_, file, head) => {
    expect(await codes(file, `${head}let n = 0;\npool.run(() => n++);`)).toEqual(['lost-write:4']);
  });

  test('a codec and a wrapper count, in whichever file they are', async () => {
    project.write({
      'src/more/inner.ts': `${HEAD}export const inner = (fn: () => unknown) => pool.run(() => fn());`,
      'src/more/outer.ts': `import { inner } from './inner';\nexport default function (job: () => unknown) { return inner(job); }`,
      'node_modules/box/index.d.ts': 'export class Box { #n; constructor(n: number); get(): number }',
      'node_modules/box/index.js':
        'exports.Box = class { #n; constructor(n) { this.#n = n; } get() { return this.#n; } }',
    });
    const text = `import far from './more/outer';\nimport { Box } from 'box';\ndeclare const given: Box;\nconst box = given;\nlet n = 0;\nfar(() => n++);\nfar(() => box.get());`;
    const strict = { rules: { 'enclose-ts/unchecked-capture': 'warn' } };
    expect(await codes('src/job.ts', text, strict)).toEqual(['lost-write:6', expect.stringMatching(/-capture:7/)]);
    project.write(
      'src/more/codec.ts',
      `import { codec as teach } from 'enclose-ts';\nimport { Box } from 'box';\nteach(Box, (box) => box.get(), (n) => new Box(n));`,
    );
    expect(await codes('src/job.ts', text, strict)).toEqual(['lost-write:6']);
    project.write('node_modules', null);
  });

  test('a file that names no operator costs no analysis, until it names one', async () => {
    project.write('src/more/far.ts', `${HEAD}export const far = (fn: () => void) => pool.run(fn);`);
    const ask = (text) => editor.ask({ file: 'src/link.ts', text: `import * as more from './more/far';\n${text}` });
    expect((await ask(SOCKET)).analyses).toEqual(['link.ts']);
    expect((await ask(TEXT)).analyses).toEqual([]);
    const { results } = await ask('let n = 0;\nmore.far(() => void n++);');
    expect(codesOf(results[0].messages)).toEqual(['lost-write:3']);
  });

  test('a run over the whole project does not analyse it once for each file', async () => {
    const names = Array.from({ length: 12 }, (_, index) => `src/more/job-${index}.ts`);
    for (const name of names) project.write(name, JOB.replace('./link', '../link'));
    const { results, analyses } = await editor.ask({ file: 'src/more' });
    expect(results.map(({ messages }) => codesOf(messages))).toEqual(names.map(() => ['unserializable-capture:4']));
    expect(analyses.length).toBeLessThan(6);
  });

  test('half-typed code in another file crashes nothing and hides nothing', async () => {
    const helper = `${HEAD}export class Link { #a = 1; go(n: number) { return pool.map([n], async ({ b = 2 }) => \`\${this.#a}\`); } }\nexport const link = new Link();`;
    for (let end = HEAD.length; end < helper.length; end += 7) {
      project.write('src/link.ts', helper.slice(0, end));
      expect(await codes('src/job.ts', `${JOB}let n = 0;\npool.run(() => n++);`)).toContain('lost-write:6');
    }
  });

  test.each([
    ['enclose.config.json', '{ "rules": ', undefined, 'is not valid JSON'],
    ['enclose.config.json', '{}', { settings: { 'enclose-ts': { rulez: {} } } }, 'Did you mean "rules"?'],
  ])('a broken set-up is one message', async (file, content, config, words) => {
    project.write(file, content);
    expect(await editor.lint('src/job.ts', JOB, config)).toMatchObject([
      { line: 1, message: expect.stringContaining(words) },
    ]);
  });

  test('follows the options of the project and of the settings', async () => {
    project.write('enclose.config.json', { rules: { 'unserializable-capture': 'off' } });
    expect(await codes('src/job.ts', JOB)).toEqual([]);
    const text = 'declare const far: any;\nlet n = 0;\nfar.submit(() => n++);';
    const settings = { 'enclose-ts': { operators: [{ name: 'submit', closures: [0] }] } };
    expect(await codes('src/job.ts', text)).toEqual([]);
    expect(await codes('src/job.ts', text, { settings })).toEqual(['lost-write:3']);
  });

  test('recommended takes its severities from enclose.config.json', () => {
    project.write('enclose.config.json', { rules: { 'secret-capture': 'error', 'lost-write': 'warn' } });
    const { stdout } = project.node(['-p', `JSON.stringify(require('enclose-ts/eslint').configs.recommended.rules)`]);
    expect(JSON.parse(stdout)).toMatchObject({ 'enclose-ts/secret-capture': 'error', 'enclose-ts/lost-write': 'warn' });
  });

  test("a monorepo's package is checked with its own options", async () => {
    project.write({
      'src/more/package.json': {},
      'src/more/enclose.config.json': { operators: [{ name: 'submit', closures: [0] }] },
      'src/more/job.js': 'let n = 0;\nglobalThis.far.submit(() => n++);',
    });
    expect(await codes('src/more/job.js')).toEqual(['lost-write:2']);
  });

  test('a rule that is off by default reports once ESLint turns it on', async () => {
    const text = `${HEAD}const value: any = JSON.parse('1');\npool.run(() => value);`;
    expect(await codes('src/job.ts', text)).toEqual([]);
    const rules = { 'enclose-ts/unchecked-capture': 'error' };
    expect(await codes('src/job.ts', text, { rules })).toEqual(['unchecked-capture:4']);
  });

  test.each([
    [
      'keeps the indent and the line ends',
      '{\r\n\tpool.run(() => password);\r\n}',
      '\t// enclose-ignore secret-capture\r\n\tpool',
    ],
    ['stays out of a template', 'const a = `\n${pool.run(() => password)}`;', 'secret-capture\nconst a'],
    ['stays out of JSX text', 'const a = <p>\n{pool.run(() => password)}</p>;', 'secret-capture\nconst a'],
    ["stays above another tool's", '// @ts-expect-error\npool.run(() => password);', 'secret-capture\n// @ts-'],
  ])('the suggested comment %s', async (_, code, expected) => {
    const text = (code.includes('\r') ? SECRET.replaceAll('\n', '\r\n') : SECRET) + code;
    const [{ suggestions }] = await editor.lint('src/more/page.tsx', text);
    const silenced = applied(text, suggestions.at(-1));
    expect(silenced).toContain(expected);
    expect(await editor.lint('src/more/page.tsx', silenced)).toEqual([]);
  });
});
