// What the manifest and the commands say of set-up.
const fs = require('node:fs');
const path = require('node:path');
const { checkAsJson, enclose } = require('../../cli/command');
const { createProject } = require('../../support/project');

const JOBS = `import Decimal from 'decimal.js';
import Handlebars from 'handlebars';
import { pack } from 'enclose-ts';
export const divide = () => pack(() => new Decimal(1).div(3).toString());
export const render = () => pack(() => Handlebars.compile('{{sign}}')({}));
export const add = (n: number) => pack(() => n + 1);
`;

const SETUP = `import Decimal from 'decimal.js';
import Handlebars from 'handlebars';
Decimal.set({ precision: 5 });
const apiKey = process.env.API_KEY ?? 'not-for-the-manifest';
Handlebars.registerPartial('sign', apiKey);
`;

let project;
beforeAll(() => {
  project = createProject({ 'src/jobs.ts': JOBS });
  fs.symlinkSync(path.join(__dirname, '../node_modules'), path.join(project.dir, 'node_modules'), 'junction');
});
afterAll(() => project.remove());

describe('with set-up in another file', () => {
  let before;
  beforeAll(() => {
    enclose(project, ['check']);
    before = project.read('enclose.manifest.json');
    project.write('src/setup.ts', SETUP);
    enclose(project, ['check']);
  });

  const closure = (name) => project.manifest().closures.find(({ id }) => id.includes(name));

  test('each closure lists the steps that it needs, and no others', () => {
    const file = 'src/setup.ts';
    expect(closure('divide').setup).toEqual([
      { file, line: 3, kind: 'call', label: 'Decimal.set', subject: 'decimal.js' },
    ]);
    expect(closure('render').setup).toMatchObject([{ file, line: 5, label: 'Handlebars.registerPartial' }]);
    expect(closure('add')).not.toHaveProperty('setup');
  });

  test('the manifest fits its schema, and holds no argument', () => {
    const Ajv = require('ajv/dist/2020');
    const fits = new Ajv({ strict: false, validateSchema: false }).compile(
      require('../../../schema/manifest.schema.json'),
    );
    expect([fits(project.manifest()), fits.errors]).toEqual([true, null]);
    expect(project.read('enclose.manifest.json')).not.toContain('not-for-the-manifest');
  });

  test('a credential among the arguments warns, for the closure that sends it', () => {
    expect(closure('render').diagnostics).toMatchObject([{ code: 'secret-capture' }]);
    expect(closure('divide').diagnostics).toEqual([]);
  });

  test('explain and the report show the steps', () => {
    expect(enclose(project, ['explain', 'src/jobs.ts:4']).stdout).toMatch(/Set-up\n.*Decimal\.set .*src\/setup\.ts:3/);
    expect(enclose(project, ['report', '--output', 'report.html']).status).toBe(0);
    expect(project.read('report.html')).toMatch(/Decimal\.set[^]{0,200}src\/setup\.ts/);
  });

  test('a frozen manifest from before fails, and names the step that now travels', () => {
    project.write('enclose.manifest.json', before);
    const { status, stdout, stderr } = enclose(project, ['check', '--frozen']);
    expect(status).toBe(1);
    expect(stdout + stderr).toContain('Decimal.set');
  });

  test('it passes when the set-up is of a package that no closure uses', () => {
    project.write({ 'enclose.manifest.json': before, 'src/setup.ts': `import Big from 'big.js';\nBig.DP = 2;` });
    expect(checkAsJson(project, '--frozen').status).toBe(0);
  });
});

test.each([
  [{ diary: { setups: ['configure'] } }, /\.setups"\. Did you mean "setup"/],
  [{ diary: { setup: 'configure' } }, /packages\["diary"\]\.setup must be/],
  [{ diary: { setup: ['configure()'] } }, /the name of a call/],
  [{ './diary': {} }, /not a package's name/],
  [['diary'], /an object whose keys are packages' names/],
])('the packages option %j is refused by name', (packages, message) => {
  project.write('enclose.config.json', { packages });
  const { status, stderr } = enclose(project, ['check']);
  expect(stderr).toMatch(message);
  expect(status).toBe(2);
});
