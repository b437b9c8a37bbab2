const fs = require('node:fs');
const { SETUP_TABLE } = require('../../../dist/src/packages/setup/entries/index');
const { buildPrograms, expectLocalResult } = require('../programs');
const TABLE_PROGRAMS = require('./table-programs');

/** These are run by the tests of decorators, of actions and of engines. */
const TESTED_ELSEWHERE = ['@nestjs/common', 'apache-beam', 'class-transformer', 'dotenv', 'fs-extra', 'seedrandom'];

const folderOf = (name) => name.replace(/\W/g, '-');

const programOf = ([imports, setup, use]) => `
  ${imports}
  import { remote } from '../remote';
  export async function main() {
    const before = await (async () => ${use})().catch(() => 'it throws');
    ${setup}
    return { before, after: await remote(() => ${use}) };
  }`;

describe("the table of packages' set-up", () => {
  let built;
  beforeAll(() => {
    const entries = Object.entries(TABLE_PROGRAMS).map(([name, program]) => [folderOf(name), programOf(program)]);
    built = buildPrograms(Object.fromEntries(entries));
  });
  afterAll(() => built.remove());

  test('has a program for each entry', () => {
    expect([...Object.keys(TABLE_PROGRAMS), ...TESTED_ELSEWHERE].sort()).toEqual(Object.keys(SETUP_TABLE).sort());
  });

  test('leaves the build with no doubt', () => {
    expect(built.warnings).not.toContain('sender-only-setup');
  });

  test.each(Object.keys(TABLE_PROGRAMS))('%s', (name) => {
    const { value, stderr } = expectLocalResult(built, folderOf(name));
    expect(value.after).not.toEqual(value.before);
    expect(stderr).not.toContain('sender-only-setup');
  });
});

test('the manual lists the packages of the table', () => {
  const page = fs.readFileSync(require.resolve('../../../docs/setup.md'), 'utf8');
  const listed = page.trim().split('\n').at(-1).replaceAll('`', '').split(', ');
  expect(listed).toEqual(Object.keys(SETUP_TABLE).sort());
});
