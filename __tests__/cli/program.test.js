const { startProgress } = require('../../dist/src/cli/progress');
const { wantsColor } = require('../../dist/src/diagnostics/color');
const { createProject } = require('../support/project');
const { enclose } = require('./command');

describe('the command line', () => {
  let project;
  beforeAll(() => (project = createProject({ 'local.ts': 'export const twice = [1].map((n) => n * 2);' })));
  afterEach(() => project.write({ 'enclose.config.json': null, 'enclose.manifest.json': null }));
  afterAll(() => project.remove());

  test('--help lists the commands and exit codes', () => {
    const { status, stdout } = enclose(project, ['--help']);
    expect(stdout).toMatch(/check.*explain.*report.*worker.*Exit codes/s);
    expect(status).toBe(0);
  });

  test('--version', () => {
    const stdout = `${require('../../package.json').version}\n`;
    expect(enclose(project, ['--version'])).toMatchObject({ status: 0, stdout });
  });

  test('a project that ships nothing is clean', () => {
    expect(enclose(project, ['check'])).toMatchObject({ status: 0, stdout: expect.stringContaining('0 closures') });
    expect(project.manifest()).toEqual({ version: 1, closures: [] });
  });

  test.each([
    [[], 'Usage: enclose-ts'],
    [['chek'], 'Did you mean check?'],
    [['check', '--format', 'xml'], 'text, json, sarif'],
    [['check', '--\x1b[2J'], "unknown option '--␛[2J'"],
    [['check', '--root', 'nowhere'], 'There is no folder nowhere'],
    [['check', '--tsconfig', 'none.json'], 'none.json'],
    [['check', '--manifest', 'package.json'], 'holds something else'],
    [['check', '--frozen'], 'There is no manifest at'],
    [['check', '--frozen', '--no-manifest'], 'the manifest is turned off'],
    [['check', '--frozen'], 'has version 2', { 'enclose.manifest.json': { version: 2 } }],
    [['check', '--frozen'], 'is damaged', { 'enclose.manifest.json': '{ "version": 1,' }],
    [['check'], 'rules', { 'enclose.config.json': { rulez: {} } }],
    [['explain'], 'missing required argument'],
    [['explain', 'gone\x07.ts:3'], 'There is no file gone␇.ts'],
    [['explain', 'package.json'], 'not a JavaScript or TypeScript file'],
    [['explain', '../other/job.ts'], 'outside this project', { '../other/job.ts': '' }],
    [['report', '--output', 'local.ts'], 'must end in .html'],
    [['report', '--output', 'local.ts/report.html'], 'Cannot write the report'],
  ])('%j cannot run: %s', (args, message, files = {}) => {
    project.write(files);
    const { status, stdout, stderr } = enclose(project, args);
    expect(stderr).toContain(message);
    expect(stderr).not.toMatch(/^\s+at /m);
    expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  });
});

describe('on a terminal or not', () => {
  const { env } = process;
  beforeEach(() => (process.env = {}));
  afterEach(() => {
    process.env = env;
    jest.useRealTimers();
  });

  test.each([
    [true, {}, true],
    [undefined, {}, false],
    [undefined, { CI: 'true' }, false],
    [true, { NO_COLOR: '1' }, false],
    [true, { TERM: 'dumb' }, false],
    [true, { FORCE_COLOR: '0' }, false],
    [undefined, { FORCE_COLOR: '1' }, true],
  ])('colour with isTTY %s and %j is %s', (isTTY, variables, expected) => {
    process.env = variables;
    expect(wantsColor({ isTTY })).toBe(expected);
  });

  function progressOver(seconds, isTTY) {
    jest.useFakeTimers();
    const written = [];
    const progress = startProgress({ isTTY, write: (text) => written.push(text) });
    for (let done = 1; done <= seconds; done++) {
      jest.advanceTimersByTime(1000);
      progress.update(done, seconds);
    }
    progress.finish();
    return written;
  }

  test('a terminal shows progress on one line, and clears it', () => {
    expect(progressOver(1, true)).toEqual([
      'Reading the project…',
      '\r\x1b[KAnalysed 1 of 1 operator calls',
      '\r\x1b[K',
    ]);
  });

  test('a log gets plain lines, and only from a long run', () => {
    expect(progressOver(4, false)).toEqual([]);
    expect(progressOver(12, false)).toEqual([
      'Analysed 5 of 12 operator calls\n',
      'Analysed 10 of 12 operator calls\n',
    ]);
  });
});
