const fs = require('node:fs');
const path = require('node:path');
const { readFolder } = require('../support/fixtures');
const { createProject } = require('../support/project');
const { checkAsJson, enclose } = require('./command');
const { CLEAN, MIXED, ROTATOR } = require('./sample-project');

describe('a project with findings', () => {
  let project;
  beforeAll(() => (project = createProject({ ...MIXED, 'src/a b#1.ts': MIXED['src/client.ts'] })));
  afterAll(() => project.remove());

  test('text: errors and the summary on standard output, warnings on standard error, no colour in a pipe', () => {
    const { status, stdout, stderr } = enclose(project, ['check']);
    expect(stdout).toMatch(/^error\[unserializable-capture\] src\/job.ts:13:36\n.*> 13 \| .*this.flush.*Socket.*Fix:/s);
    expect(stdout).toContain('Checked 6 closures: 1 error, 2 warnings, 2 ignored.');
    expect(stderr.match(/^warning.*/gm)).toEqual([
      'warning[secret-capture] src/a b#1.ts:5:78',
      'warning[secret-capture] src/client.ts:5:78',
    ]);
    expect(stdout + stderr).not.toContain('\x1b');
    expect(status).toBe(1);
    expect(project.manifest().closures).toHaveLength(6);
  });

  test('JSON, from a folder inside the project', () => {
    const { status, version, summary, diagnostics } = checkAsJson(project, '--root', 'src', '--manifest', 'a/m.json');
    expect({ status, version }).toEqual({ status: 1, version: 1 });
    expect(summary).toEqual({ closures: 6, errors: 1, warnings: 2, ignored: 2 });
    expect(diagnostics).toHaveLength(3);
    expect(diagnostics[2]).toMatchObject({ file: 'src/job.ts', line: 13, column: 36, endLine: 13, endColumn: 46 });
    expect(diagnostics[2].chain[0]).toEqual({ step: 'this.flush', file: 'src/job.ts', line: 9 });
    expect(JSON.parse(project.read('a/m.json')).closures).toHaveLength(6);
  });

  test('SARIF', () => {
    const { version, runs } = JSON.parse(enclose(project, ['check', '--format', 'sarif']).stdout);
    const [{ tool, results, originalUriBaseIds }] = runs;
    expect(version).toBe('2.1.0');
    expect(results.map(({ ruleId, level, suppressions }) => `${level} ${ruleId} ${suppressions.length}`)).toEqual([
      ...['warning secret-capture 0', 'warning secret-capture 1', 'warning secret-capture 0'],
      ...['warning secret-capture 1', 'error unserializable-capture 0'],
    ]);
    for (const { ruleId, locations } of results) {
      const { uri, uriBaseId } = locations[0].physicalLocation.artifactLocation;
      expect(fs.existsSync(new URL(uri, originalUriBaseIds[uriBaseId].uri))).toBe(true);
      expect(tool.driver.rules.map(({ id }) => id)).toContain(ruleId);
    }
    const { locations, codeFlows } = results[4];
    expect(locations[0].physicalLocation.region).toEqual({
      startLine: 13,
      startColumn: 36,
      endLine: 13,
      endColumn: 46,
    });
    expect(codeFlows[0].threadFlows[0].locations[0].location.message.text).toBe('this.flush');
  });
});

describe('a file with a syntax error', () => {
  const message = expect.stringContaining('could not be checked');
  let project;
  beforeAll(() => {
    project = createProject({
      ...CLEAN,
      'src/broken.ts': 'export const a = 1;\nconst = 2;',
      'src/mistyped.ts': 'export const count: number = "three";',
      'src/sloppy.cjs': 'exports.mode = 0755;',
    });
  });
  afterAll(() => project.remove());

  test('is named, and the others are checked', () => {
    const { status, stdout, stderr } = enclose(project, ['check']);
    expect(stderr).toMatch(/^warning src\/broken\.ts:2:7\n.*could not be checked.*syntax error.*\n\n$/);
    expect(stdout).toContain('0 errors, 0 warnings. 1 file could not be checked.');
    expect(status).toBe(0);
    expect(project.manifest().closures).not.toEqual([]);
  });

  test('is named in JSON and SARIF, also from a cached plan', () => {
    expect(checkAsJson(project).unchecked).toEqual([{ file: 'src/broken.ts', line: 2, column: 7, message }]);
    const [{ invocations }] = JSON.parse(enclose(project, ['check', '--format', 'sarif']).stdout).runs;
    expect(invocations[0].toolExecutionNotifications).toMatchObject([{ message: { text: message } }]);
  });
});

describe('--frozen', () => {
  let project;
  beforeAll(() => {
    project = createProject(CLEAN);
    expect(enclose(project, ['check'])).toMatchObject({ status: 0, stderr: '' });
  });
  afterAll(() => project.remove());

  function frozen(rotator, ...args) {
    project.write('src/rotator.ts', rotator);
    const workspace = path.dirname(project.dir);
    const before = readFolder(workspace);
    const result = enclose(project, ['check', '--frozen', ...args]);
    expect(readFolder(workspace)).toEqual(before);
    return result;
  }

  test('moved lines are no difference', () => {
    const { status, stdout } = frozen(`// Moved.\n\n${ROTATOR.replace('return pool', '\n  return   pool')}`);
    expect(stdout).toContain('The captures match enclose.manifest.json');
    expect(status).toBe(0);
  });

  const grown = ROTATOR.replace('  rotate(', "  table = ['a'];\n  rotate(").replace(
    'this.tag +',
    'this.table.join() +',
  );

  test('other captures fail, in words', () => {
    const { status, stdout } = frozen(grown);
    expect(stdout).toContain('src/rotator.ts:13  Rotator.run:0 now also sends this.table\n');
    expect(stdout).toContain('Rotator.run:0 no longer sends this.tag\n');
    expect(status).toBe(1);
  });

  test('JSON and SARIF hold the differences too', () => {
    const message = 'Rotator.run:0 now also sends this.table';
    expect(JSON.parse(frozen(grown, '--format', 'json').stdout).differences[0]).toMatchObject({ line: 13, message });
    const [result] = JSON.parse(frozen(grown, '--format', 'sarif').stdout).runs[0].results;
    expect(result).toMatchObject({ ruleId: 'manifest-difference', level: 'error', message: { text: message } });
  });
});
