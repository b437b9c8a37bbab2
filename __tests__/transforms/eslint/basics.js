// What each version of ESLint is tested with.
const fs = require('node:fs');
const { fileURLToPath } = require('node:url');
const { createProject } = require('../../support/project');
const { applied, codesOf, startEditor, underlined } = require('./support');

const CONFIG = `import enclose, { configs } from 'enclose-ts/eslint';
import typescript from 'typescript-eslint';

export default [
  { files: ['**/*.{ts,tsx}'], languageOptions: { parser: typescript.parser } },
  { plugins: { 'enclose-ts': enclose } },
  configs.recommended,
];
`;

const HEAD = `import { createPool } from 'enclose-ts/threads';\nconst pool = createPool();\n`;
const JOB = `${HEAD}import { link } from './link';\npool.run(() => String(link));\n`;
const SOCKET = `import { Socket } from 'node:net';\nexport const link = new Socket();\n`;
const TEXT = `export const link = 'text';\n`;
const SECRET = `${HEAD}const password = String(Math.random());\n`;

const FILES = { 'eslint.config.mjs': CONFIG, 'src/job.ts': JOB, 'src/link.ts': SOCKET };

function testBasics(eslint) {
  let project, editor;
  beforeAll(() => (editor = startEditor((project = createProject(FILES)), eslint)));
  afterAll(() => (editor.stop(), project.remove()));

  test('underlines the capture, gives the chain and the fix, links to the docs, and writes nothing', async () => {
    const text = `${HEAD}import { link } from './link';
const send = () => link.write('é');
let count = 0;
pool.run(() => ['😀', send()]);
pool.run(() => count++);`;
    const { results, rules } = await editor.ask({ file: 'src/job.ts', text });
    const { messages } = results[0];
    expect(codesOf(messages)).toEqual(['unserializable-capture:6', 'lost-write:7']);
    expect(messages.map((it) => [it.severity, underlined(text, it)])).toEqual([
      [2, 'send'],
      [2, expect.stringMatching(/^count/)],
    ]);
    expect(messages[0].message).toMatch(/needs a Socket .*\(send → link: Socket\) Fix: .*perWorker/);

    const url = new URL(rules['enclose-ts/lost-write'].docs.url);
    expect(fs.readFileSync(fileURLToPath(url), 'utf8')).toContain(`### ${url.hash.slice(1)}\n`);
    expect(fs.readdirSync(project.dir).sort()).toEqual(['eslint.config.mjs', 'package.json', 'src', 'tsconfig.json']);
  });

  test('an edit to another file changes the verdict, saved or not', async () => {
    const verdict = async () => codesOf(await editor.lint('src/job.ts'));
    expect(await verdict()).toEqual(['unserializable-capture:4']);
    project.write('src/link.ts', TEXT);
    expect(await verdict()).toEqual([]);
    await editor.lint('src/link.ts', SOCKET);
    expect(await verdict()).toEqual(['unserializable-capture:4']);
    await editor.lint('src/link.ts');
    expect(await verdict()).toEqual([]);
  });

  test('suggests the comment that silences a warning', async () => {
    const text = `${SECRET}pool.run(() => password);\n`;
    const [warning] = await editor.lint('src/job.ts', text);
    expect(warning).toMatchObject({ ruleId: 'enclose-ts/secret-capture', severity: 1 });
    expect(await editor.lint('src/job.ts', applied(text, warning.suggestions.at(-1)))).toEqual([]);
  });
}

module.exports = { FILES, HEAD, JOB, SECRET, SOCKET, TEXT, testBasics };
