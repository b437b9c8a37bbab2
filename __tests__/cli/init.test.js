const fs = require('node:fs');
const { createProject } = require('../support/project');
const { enclose } = require('./command');

const JOB = `const { createPool } = require('enclose-ts/threads');
const pool = createPool({ threads: 1 });
const factor = Number(process.argv.length > 0) * 21;
pool.run(() => factor * 2).then(console.log).finally(() => pool.close());
`;

let project;
afterEach(() => project.remove());

test('shows the line, adds it when told to and only once, and the program then runs', () => {
  const config = `module.exports = {\n  presets: [], // none yet\n};\n`;
  project = createProject({ 'tsconfig.json': null, 'babel.config.js': config, 'job.js': JOB });

  const shown = enclose(project, ['init']);
  expect(shown).toMatchObject({ status: 0, stderr: '' });
  expect(shown.stdout).toMatch(/3 \| plugins: \['enclose-ts\/babel'\],\n.*--yes.*Checked 1 closure/s);
  expect(project.read('babel.config.js')).toBe(config);
  expect(fs.readdirSync(project.dir).sort()).toEqual(['babel.config.js', 'job.js', 'package.json']);

  expect(enclose(project, ['init', '--yes']).stdout).toContain('Changed babel.config.js.');
  const edited = project.read('babel.config.js');
  expect(project.manifest().closures).toHaveLength(1);
  expect(enclose(project, ['init', '--yes']).stdout).toContain('babel.config.js is set up already.');
  expect(project.read('babel.config.js')).toBe(edited);

  project.node([require.resolve('@babel/cli/bin/babel.js'), 'job.js', '-o', 'out/job.js']);
  expect(project.run('job.js')).toBe('42\n');
});

test('joins the edits of two toolchains to one file, and exits as check does', () => {
  project = createProject({
    'package.json': { scripts: { start: 'node job.ts' }, babel: {} },
    'job.ts': `import { pack } from 'enclose-ts';\nlet n = 0;\npack(() => n++);`,
  });
  expect(enclose(project, ['init', '-y'])).toMatchObject({ status: 1, stdout: expect.stringContaining('lost-write') });
  expect(JSON.parse(project.read('package.json'))).toEqual({
    scripts: { start: 'node --import enclose-ts/register job.ts' },
    babel: { plugins: ['enclose-ts/babel'] },
  });
});

test('--toolchain sets up one, and a damaged package.json is named', () => {
  project = createProject({ '.babelrc': '{}', 'vite.config.js': 'export default {};' });
  enclose(project, ['init', '--yes', '--toolchain', 'vite']);
  expect([project.read('.babelrc'), project.read('vite.config.js')]).toEqual([
    '{}',
    expect.stringContaining('enclose()'),
  ]);

  project.write('package.json', '{ "scripts": ');
  // To preload anything, Node would read the file first.
  const result = enclose(project, ['init'], { NODE_OPTIONS: '' });
  expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining('is not valid JSON') });
});
