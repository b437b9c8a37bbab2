const fs = require('node:fs');
const { setTimeout } = require('node:timers/promises');
const { scratch, SMALL_TSCONFIG } = require('./scratch');
const { Disk } = require('../../dist/src/files/disk');
const { scan } = require('../../dist/src/project/scan');
const { Workspace } = require('../../dist/src/project/sources/workspace');

const USES_PACK = "export { pack } from 'enclose-ts';";

function mayHaveOperators({ dir }, options = {}) {
  const disk = new Disk(dir);
  return scan(disk, dir, new Workspace(disk, dir, options).snapshots().own).mayHaveOperators;
}

test('a project with no operators gets an empty manifest, and TypeScript is never loaded', () => {
  const project = scratch({ 'src/a.ts': "import _ from 'lodash';\nexport const a = [1].map((x) => _.add(x, 1));" });
  expect(project.planAfresh('src/a.ts')).toEqual({ plan: { diagnostics: [] }, loadedTypeScript: false });
  expect(project.manifest()).toEqual({ version: 1, closures: [] });
});

test('text from an earlier compiler does not make each file cost a look at all the others', async () => {
  const files = Array.from({ length: 300 }, (_, index) => `src/${index}.ts`);
  const project = scratch(Object.fromEntries(files.map((file) => [file, 'export const a: number = 1;'])));
  // Files that were saved a moment ago are always read again.
  await setTimeout(100);
  const opened = project.open();
  const statSync = jest.spyOn(fs, 'statSync');
  for (const file of files) opened.planFile(project.at(file), 'export const a = 1;');
  const calls = statSync.mock.calls.length;
  statSync.mockRestore();
  expect(calls).toBeGreaterThan(files.length);
  expect(calls).toBeLessThan(files.length * 20);
});

describe('the scan', () => {
  const project = scratch({
    'tsconfig.json': { ...SMALL_TSCONFIG, compilerOptions: { paths: { '@lib/*': ['./lib/*'] } } },
    'lib/index.ts': "export * from './remote.js';",
    'lib/remote.ts': USES_PACK,
    'lib/plain.ts': "import './plain';",
    'node_modules/@acme/pool/package.json': { peerDependencies: { 'enclose-ts': '*' } },
    'node_modules/crawler/package.json': { dependencies: { puppeteer: '*' } },
    'node_modules/plain/package.json': { devDependencies: { 'enclose-ts': '*' } },
    'node_modules/broken/package.json': '{',
    '../sibling/package.json': {},
    '../sibling/index.ts': USES_PACK,
  });
  project.link('node_modules/sibling', '../sibling');

  test.each([
    [USES_PACK, true],
    ['const { createPool } = require("enclose-ts/threads");', true],
    ["await import('@playwright/test');", true],
    ["import { run } from '@acme/pool/node';", true],
    ["import { crawl } from 'crawler';", true],
    ["import { pack } from 'sibling';", true],
    ["import { pack } from '../lib';", true],
    ["import { pack } from '@lib/remote';", true],
    ["import '../lib/plain'; import 'plain'; import 'broken'; import 'absent';", false],
    ["module.exports = { plugins: ['enclose-ts/babel'] };", false],
    ['// A playwright writes plays.', false],
  ])('of %s says %s', (text, expected) => {
    project.write('src/a.ts', text);
    expect(mayHaveOperators(project)).toBe(expected);
  });

  test.each([
    ['frame.$eval(f)', true],
    ["import run from 'grid';", true],
    ['frame.$evaluate(f)', false],
  ])('with configured operators, of %s says %s', (text, expected) => {
    project.write('src/a.ts', text);
    const operators = [{ name: 'Frame.$eval' }, { module: 'grid/pool', name: 'default' }];
    expect(mayHaveOperators(project, { operators: operators.map((named) => ({ ...named, closures: [0] })) })).toBe(
      expected,
    );
  });
});
