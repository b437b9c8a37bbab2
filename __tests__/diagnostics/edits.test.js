// Applies the edits that the Plan keeps for a fix, then type-checks, builds and runs the program.
const fs = require('node:fs');
const path = require('node:path');
const { FILES } = require('../transforms/eslint/basics');
const { applied, startEditor } = require('../transforms/eslint/support');
const { FIXTURES_DIR } = require('../support/fixtures');
const { createProject } = require('../support/project');
const { EDITED, UNEDITED } = require('./edit-programs');

const PLAN = `
const { openProject } = require(${JSON.stringify(require.resolve('../../dist/src/project'))});
console.log(JSON.stringify(openProject({ cwd: '.' }).plan().closures.flatMap((it) => it.diagnostics)));`;

const RUN = `
const results = {};
for (const file of process.argv.slice(2)) {
  const { main } = await import('./out/' + file.replace(/ts$/, 'js'));
  results[file] = await Promise.resolve().then(main).catch((error) => error.stack);
}
await (await import('./out/support.js')).pool.close();
console.log(JSON.stringify(results));`;

const folderOf = (name) => name.replace(/\W+/g, '-');
const filesOf = (name, source) =>
  Object.entries(typeof source === 'string' ? { 'main.ts': source } : source).map(([file, text]) => [
    `${folderOf(name)}/${file}`,
    text,
  ]);
const mainOf = (name) => filesOf(name, EDITED[name][0])[0][0];
const shared = (file) => fs.readFileSync(path.join(FIXTURES_DIR, 'diagnostics', file), 'utf8');

const sources = Object.fromEntries([
  ...Object.entries(EDITED).flatMap(([name, [source]]) => filesOf(name, source)),
  ...Object.entries(UNEDITED).flatMap(([name, source]) => filesOf(name, source)),
]);
const withoutMark = (text) => text.replace(/^\uFEFF/, '');
const within = (name, diagnostics) => diagnostics.filter(({ file }) => file.startsWith(`${folderOf(name)}/`));

let project, before, after, typeErrors, results;
const suggested = {};

beforeAll(async () => {
  project = createProject({
    ...sources,
    'support.ts': shared('support.ts'),
    'enclose.config.json': { operators: JSON.parse(shared('enclose.config.json')).operators },
    'eslint.config.mjs': FILES['eslint.config.mjs'],
  });
  const diagnose = () => JSON.parse(project.node(['-e', PLAN]).stdout);
  before = diagnose();

  const editor = startEditor(project);
  for (const name of Object.keys(EDITED)) {
    const [message] = await editor.lint(mainOf(name));
    suggested[name] = message?.suggestions?.find(({ messageId }) => messageId === 'edit');
  }
  editor.stop();

  for (const { file, start, end, text } of before.flatMap(({ edits = [] }) => edits).reverse()) {
    const source = withoutMark(project.read(file));
    project.write(file, source.slice(0, start) + text + source.slice(end));
  }
  for (const name of Object.keys(UNEDITED)) project.write(folderOf(name), null);
  project.write('eslint.config.mjs', null);
  after = diagnose();
  typeErrors = project.node([require.resolve('typescript/bin/tsc'), '--noEmit']).stdout;
  project.build();
  project.write('run.mjs', RUN);
  results = JSON.parse(project.run('run.mjs', Object.keys(EDITED).map(mainOf)));
}, 400_000);
afterAll(() => project.remove());

describe.each(Object.entries(EDITED))('%s', (name, [, words, result]) => {
  test('has a fix in its own words, whose edits make it work', () => {
    expect(within(name, before).map(({ fix }) => fix)).toEqual([
      typeof words === 'string' ? expect.stringContaining(words) : expect.stringMatching(words),
    ]);
    expect(within(name, after)).toEqual([]);
    expect(results[mainOf(name)]).toEqual(result);
  });

  test('is offered those edits by ESLint, if they are all in its file', () => {
    const file = mainOf(name);
    const isLocal = within(name, before)[0].edits.every((edit) => edit.file === file);
    const fixed = suggested[name] && applied(withoutMark(sources[file]), suggested[name]);
    expect(fixed).toBe(isLocal ? project.read(file) : undefined);
  });
});

test('the edited programs have no type error', () => expect(typeErrors).toBe(''));

test.each(Object.keys(UNEDITED))('%s has a fix in words only', (name) => {
  const [{ fix, edits }] = within(name, before);
  expect(edits).toBeUndefined();
  expect(fix).not.toContain('…');
});
