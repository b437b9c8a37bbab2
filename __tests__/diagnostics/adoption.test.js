// `rules` and `enclose-ignore`.
const { checkAsJson } = require('../cli/command');
const { createProject } = require('../support/project');

const HEAD = `import { Socket } from 'node:net';
import { pack } from 'enclose-ts';
const link = new Socket();
let total = 0;
`;

describe('enclose-ignore', () => {
  const SILENCED = {
    above: '// enclose-ignore lost-write\npack(() => total++);',
    'with-a-reason': '// enclose-ignore lost-write: only the worker counts\npack(() => total++);',
    'inside-the-call': 'pack(\n  // enclose-ignore lost-write\n  () => total++,\n);',
    'long-closure': '// enclose-ignore lost-write\npack(() => {\n  const step = 1;\n  total += step;\n});',
    crlf: '// enclose-ignore lost-write\r\npack(() => total++);\r\n',
  };
  const REPORTED = {
    'other-code': '// enclose-ignore secret-capture\npack(() => total++);',
    'longer-word': '// enclose-ignore lost-writer\npack(() => total++);',
    'no-code': '// enclose-ignore\npack(() => total++);',
    'too-far': '// enclose-ignore lost-write\nconst step = 1;\npack(() => (total += step));',
    below: 'pack(() => total++);\n// enclose-ignore lost-write',
    'in-a-string': "const note = '// enclose-ignore lost-write';\npack(() => total++);",
  };
  const BOTH = '// enclose-ignore lost-write\npack(() => (total += link.write("a") ? 1 : 0));';

  let project, diagnostics;
  beforeAll(() => {
    const sources = Object.entries({ ...SILENCED, ...REPORTED, both: BOTH });
    project = createProject(Object.fromEntries(sources.map(([name, text]) => [`${name}.ts`, HEAD + text])));
    ({ diagnostics } = checkAsJson(project));
  });
  afterAll(() => project.remove());

  const reported = (name) => diagnostics.filter(({ file }) => file === `${name}.ts`).map(({ code }) => code);
  const recorded = (name) => project.manifest().closures.find(({ file }) => file === `${name}.ts`).diagnostics;

  test.each(Object.keys(SILENCED))('silences, and the manifest records it: %s', (name) => {
    expect(reported(name)).toEqual([]);
    expect(recorded(name)).toMatchObject([{ code: 'lost-write', ignored: true }]);
  });

  test.each(Object.keys(REPORTED))('does not silence: %s', (name) => {
    expect(reported(name)).toEqual(['lost-write']);
  });

  test("leaves the closure's other diagnostics", () => {
    expect(reported('both')).toEqual(['unserializable-capture']);
  });
});

describe('rules', () => {
  const JOB = `${HEAD}const password = 'a';
for (const attempt of [() => pack(() => password), () => pack(() => total++), () => pack(() => link.end())]) {
  try {
    attempt();
    console.log('packed');
  } catch (error: any) {
    console.log(error.code, error.path);
  }
}`;
  let project;
  beforeAll(() => (project = createProject({ 'job.ts': JOB })));
  afterAll(() => project.remove());

  function checkWith(rules) {
    project.write('enclose.config.json', { rules });
    const { status, diagnostics } = checkAsJson(project);
    return [status, ...diagnostics.map(({ severity, code }) => `${severity} ${code}`)];
  }

  test('raise, lower and drop a code', () => {
    expect(checkWith({ 'secret-capture': 'error', 'lost-write': 'warn', 'unserializable-capture': 'off' })).toEqual([
      1,
      'error secret-capture',
      'warn lost-write',
    ]);
  });

  test('warnings alone are no findings, and the verdict stays', () => {
    expect(checkWith({ 'lost-write': 'off', 'unserializable-capture': 'warn' })).toEqual([
      0,
      'warn secret-capture',
      'warn unserializable-capture',
    ]);
    expect(project.manifest().closures[2].captures).toMatchObject([{ path: 'link', verdict: 'rejected' }]);
  });

  test('with every rule off the code builds, and pack still refuses', () => {
    const rules = { 'secret-capture': 'off', 'lost-write': 'off', 'unserializable-capture': 'off' };
    project.build({ pluginOptions: { rules } });
    expect(project.run('job.ts')).toBe('packed\npacked\nunserializable-capture link\n');
  });
});
