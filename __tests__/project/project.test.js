const fs = require('node:fs');
const { scratch, SHIPS_HELPER } = require('./scratch');

const JOB = SHIPS_HELPER['src/job.ts'];
const HELPER = SHIPS_HELPER['src/helper.ts'];
const LOST_WRITE = "import { pack } from 'enclose-ts';\nlet total = 0;\npack(() => { total += 1; });\n";
const UNCHANGED = { diagnostics: [] };

const codesOf = (plan) => plan.diagnostics.map(({ code }) => code);
const filesIn = (manifest) => manifest.closures.map(({ file }) => file);

describe('one process, while files change', () => {
  const project = scratch({ ...SHIPS_HELPER, 'src/job.ts': 'export {};' });

  test('an edit to one file changes the plan of another, and the fingerprint', () => {
    expect(project.planFile('src/helper.ts')).toEqual(UNCHANGED);
    const before = project.open().fingerprint();
    project.write('src/job.ts', JOB);
    expect(project.planFile('src/helper.ts').rewrite).toBeDefined();
    expect(project.open().fingerprint()).not.toBe(before);
    expect(filesIn(project.manifest())).toEqual(['src/job.ts']);
  });

  test("an edit that changes no plan keeps the fingerprint, and with it the hosts' caches", () => {
    const before = project.open().fingerprint();
    project.write('src/unrelated.ts', 'export const a = 1;');
    project.open().invalidate();
    expect(project.open().fingerprint()).toBe(before);
    expect(project.open().watchedFiles()).toContain(project.at('src/unrelated.ts'));
  });

  test('deleted and new files count', () => {
    project.write('src/job.ts', null);
    expect(project.planFile('src/helper.ts')).toEqual(UNCHANGED);
    expect(filesIn(project.manifest())).toEqual([]);
    project.write('src/new/job.ts', JOB.replace('./helper', '../helper'));
    expect(project.planFile('src/helper.ts').rewrite).toBeDefined();
    expect(filesIn(project.manifest())).toEqual(['src/new/job.ts']);
  });

  test('so do edits to the configuration', () => {
    project.write('src/write.ts', LOST_WRITE);
    expect(project.planFile('src/write.ts').diagnostics).toMatchObject([{ code: 'lost-write', severity: 'error' }]);
    project.write('enclose.config.json', { rules: { 'lost-write': 'warn' } });
    expect(project.planFile('src/write.ts').diagnostics).toMatchObject([{ code: 'lost-write', severity: 'warn' }]);
  });

  test('a deleted or damaged manifest is written again', () => {
    const manifest = project.read('enclose.manifest.json');
    for (const damage of [null, '{"version":']) {
      project.write('enclose.manifest.json', damage);
      project.planFile('src/helper.ts');
      expect(project.read('enclose.manifest.json')).toBe(manifest);
    }
  });

  test('two builds that want different manifests stop overruling each other', () => {
    const rivals = [project.open(), project.open({ rules: { 'lost-write': 'off' } })];
    const round = () => rivals.map((rival) => (rival.updateManifest(), project.read('enclose.manifest.json')));
    expect(new Set(round()).size).toBe(2);
    round();
    expect(new Set(round()).size).toBe(1);
  });
});

describe('handed text', () => {
  const project = scratch(SHIPS_HELPER);

  test('plan() writes nothing', () => {
    const before = fs.readdirSync(project.dir, { recursive: true });
    expect(filesIn(project.open().plan())).toEqual(['src/job.ts']);
    expect(fs.readdirSync(project.dir, { recursive: true })).toEqual(before);
  });

  test('wins over the disk until the file is saved', () => {
    expect(codesOf(project.planFile('src/job.ts', LOST_WRITE))).toEqual(['lost-write']);
    expect(project.planFile('src/helper.ts')).toEqual(UNCHANGED);
    project.write('src/job.ts', `${JOB}\n`);
    expect(project.planFile('src/helper.ts').rewrite).toBeDefined();
  });

  test('with a byte-order mark needs no new plan, and its offsets fit', () => {
    const plan = project.open().plan();
    const text = `\uFEFF${project.read('src/job.ts')}`;
    const wrapped = project.planFile('src/job.ts', text).rewrite.edits.map(({ start, end }) => text.slice(start, end));
    expect(wrapped).toContain('(x: number) => double(x)');
    expect(project.open().plan()).toBe(plan);
  });

  test('that is already rewritten, or installed, is left alone and changes no other plan', () => {
    const rewritten = `import * as $m from 'enclose-ts/marks';\n${LOST_WRITE}`;
    expect(project.planFile('src/job.ts', rewritten)).toEqual(UNCHANGED);
    expect(project.planFile('node_modules/p/index.ts', LOST_WRITE)).toEqual(UNCHANGED);
    expect(project.planFile('src/helper.ts').rewrite).toBeDefined();
  });

  test('of a file that is not on disk gets its diagnostics, and stays out of the manifest', () => {
    expect(codesOf(project.planFile('src/virtual.ts', LOST_WRITE))).toEqual(['lost-write']);
    expect(filesIn(project.manifest())).toEqual(['src/job.ts']);
  });
});

describe('files outside the tsconfig', () => {
  test('tests get their marks, and leave the manifest as it was', () => {
    const remote =
      "import { pack } from 'enclose-ts';\nexport const send = (f: (x: number) => number) => pack(() => f(1));";
    const project = scratch({ ...SHIPS_HELPER, 'src/job.ts': remote });
    expect(project.planFile('src/helper.ts')).toEqual(UNCHANGED);
    const manifest = project.read('enclose.manifest.json');
    project.write(
      'test/job.ts',
      "import { send } from '../src/job';\nimport { double } from '../src/helper';\nsend(double);",
    );
    expect(project.planFile('src/helper.ts').rewrite).toBeDefined();
    expect(project.read('enclose.manifest.json')).toBe(manifest);
  });

  test('a helper gets its marks though it is compiled before its caller', () => {
    const project = scratch({
      'tsconfig.json': SHIPS_HELPER['tsconfig.json'],
      'scripts/a/helper.ts': HELPER,
      'scripts/b/job.ts': JOB.replace('./helper', '../a/helper'),
    });
    expect(project.planFile('scripts/a/helper.ts').rewrite).toBeDefined();
    expect(filesIn(project.manifest())).toEqual([]);
  });

  test('those that the sources import are planned and watched', () => {
    const project = scratch({
      'tsconfig.json': SHIPS_HELPER['tsconfig.json'],
      'src/main.ts': "import '../lib/job';",
      'lib/job.ts': JOB,
      'lib/helper.ts': HELPER,
    });
    expect(project.planFile('lib/helper.ts').rewrite).toBeDefined();
    expect(filesIn(project.manifest())).toEqual(['lib/job.ts']);
    expect(project.scripts()).toEqual(['lib/helper.ts', 'lib/job.ts', 'src/main.ts']);
  });
});
