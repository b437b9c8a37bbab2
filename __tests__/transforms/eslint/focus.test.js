// An editor analyses one file at a time. That must give what the build's analysis of the whole project gives.
const path = require('node:path');
const { FIXTURES_DIR, readFolder } = require('../../support/fixtures');
const { createProject } = require('../../support/project');

const ANALYSE = `
const fs = require('node:fs');
const path = require('node:path');
const load = (name) => require(path.join(require.resolve('enclose-ts/eslint'), '../../src', name));

const analyse = load('analysis').createAnalyser();
const input = {
  ...load('project').openProject({ cwd: '.' }).options,
  tsconfig: path.resolve('tsconfig.json'),
  root: process.cwd(),
  sources: new Map(process.argv.slice(1).map((file) => [path.resolve(file), fs.readFileSync(file, 'utf8')])),
  declarations: [],
  readFile: (file) => (fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : undefined),
};
const diagnosticsOf = (plan, file) => plan.files[file]?.diagnostics ?? [];
const plan = analyse(input);
const files = process.argv.slice(1).filter((file) => /\\/before\\./.test(file) || file.includes('package-class/'));
const whole = files.map((file) => diagnosticsOf(plan, file));
const alone = files.map((file) => diagnosticsOf(analyse({ ...input, focus: { files: [path.resolve(file)] } }), file));
console.log(JSON.stringify({ whole, alone }));`;

test('each diagnostic fixture gets alone what it gets with the rest', () => {
  const files = readFolder(path.join(FIXTURES_DIR, 'diagnostics'));
  const project = createProject(files);
  try {
    const scripts = Object.keys(files).filter((file) => /\.[cm]?[jt]s$/.test(file));
    const { stdout, stderr } = project.node(['-e', ANALYSE, ...scripts]);
    expect(stderr).toBe('');
    const { whole, alone } = JSON.parse(stdout);
    expect(whole.flat().length).toBeGreaterThan(20);
    expect(alone).toEqual(whole);
  } finally {
    project.remove();
  }
});
