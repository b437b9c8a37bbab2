const { createProject } = require('../support/project');
const { enclose } = require('./command');
const { MIXED } = require('./sample-project');

const ODD = `import { pack } from 'enclose-ts';
const keys = { '\x1b[2J': 1 };
pack(() => keys['\x1b[2J'] + '\x07\x9b'); pack(() => 'second');
pack({ pending: Promise.resolve(1) });
`;

let project;
beforeAll(() => {
  project = createProject({ ...MIXED, 'src/odd.ts': ODD, 'src/idle.ts': 'export {};' });
  // The plan that this caches spares each test an analysis.
  enclose(project, ['check']);
  project.write('enclose.manifest.json', null);
});
afterAll(() => project.remove());

const explain = (...args) => enclose(project, ['explain', ...args]);
const headings = (text) => text.match(/^\S+:\d+(?= .* shipped by)/gm);

test('shows the tree, what stays behind and the code, and writes no manifest', () => {
  const { status, stdout } = explain('src/rotator.ts');
  expect(stdout.replace(/(?<=\S) {2,}(?=[^└├])/g, '  ')).toContain(
    [
      'Rotator.run:0  src/rotator.ts:12:28  shipped by Pool.map',
      '',
      '  Captures',
      '    ├─ this.rotate  detached method  (s: string) => string',
      '    │  └─ this.by  enclosed field  number',
      '    └─ this.tag  enclosed field  string',
      '',
      '  Left behind',
      '    this.log',
    ].join('\n'),
  );
  expect(stdout).toMatch(/Code that travels.*w => this.tag.*Rotator.rotate.* rotate\(s\) \{.*s.slice\(this.by\)/s);
  expect(status).toBe(0);
  expect(() => project.manifest()).toThrow('ENOENT');
});

test('follows a rejected path to its end', () => {
  const { stdout } = explain('src/job.ts:13', '--no-code');
  expect(stdout).toMatch(
    /─ this.flush[^]*─ save[^]*─ this.store.socket +rejected field +Socket +\[unserializable-capture\]/,
  );
  expect(stdout).toContain('Fix: open it on the worker');
  expect(stdout).not.toContain('Code that travels');
});

test('a line picks its closure', () => {
  const { stdout } = explain('src/client.ts:7');
  expect(headings(stdout)).toEqual(['measure:0']);
  expect(stdout).toContain('Silenced by enclose-ignore');
});

test('a column tells two on one line apart', () => {
  const { stdout } = explain(`src/odd.ts:3:${ODD.split('\n')[2].lastIndexOf('()') + 1}`);
  expect(headings(stdout)).toEqual(['<module>:1']);
  expect(stdout).toContain('second');
});

test('a helper leads to the closures that take it', () => {
  const { stdout } = explain('src/store.ts:8');
  expect(stdout).toContain('No closure is written at src/store.ts:8, but its code travels with:');
  expect(headings(stdout)).toEqual(['Job.run:0']);
});

test('a line with no closure names the lines that have one', () => {
  expect(explain('src/client.ts:1')).toMatchObject({ status: 2, stderr: expect.stringContaining('have one: 5, 7.') });
});

test('a file that ships nothing says so', () => {
  expect(explain('src/idle.ts')).toMatchObject({ status: 0, stdout: expect.stringContaining('Nothing is shipped') });
});

test('shows errors about data, and no raw control character', () => {
  const { stdout } = explain('src/odd.ts');
  expect(stdout).toContain('error[unserializable-data] src/odd.ts:4');
  expect(stdout).toContain('␇');
  expect(stdout).not.toMatch(/[^\P{Cc}\n]/u);
});
