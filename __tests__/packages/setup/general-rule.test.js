// Packages outside the table: what is harmless is repeated, an action never is, and doubt warns.
const { buildPrograms, expectLocalResult } = require('../programs');
const UNKNOWN_PACKAGES = require('./unknown-packages');

const HEAD = `import fs from 'node:fs'; import { remote } from '../remote';
  const file = 'lines-' + process.pid;
  const lines = () => fs.readFileSync(file, 'utf8');`;
const TALLY = `import * as tally from 'tally'; ${HEAD}`;

const REPEATED = {
  call: `${TALLY} tally.configure({ step: 5 }); tally.add(2); tally.add(2);
    export const main = () => remote(() => tally.next(0));`,
  plugin: `${TALLY} import 'tally-double';
    export const main = () => remote(() => require('tally').twice(4));`,
  polyfill: `${HEAD} import 'last-item';
    export const main = () => remote(() => ([1, 2] as any).lastItem);`,
  dependency: `${TALLY} import { report } from 'tally-report'; tally.configure({ step: 7 });
    export const main = () => remote(() => report());`,
  'global-that-a-package-reads': `${TALLY} (globalThis as any).tallyScale = 3;
    export const main = () => remote(() => tally.scaled(2));`,
};

const KNOWN_ACTIONS = {
  'fs-extra': `import files from 'fs-extra'; ${HEAD}
    files.appendFileSync(file, 'once');
    export const main = () => remote(() => files.readFileSync(file, 'utf8'));`,
  lodash: `import _ from 'lodash'; ${HEAD}
    _.forEach(['a', 'b'], (line: string) => fs.appendFileSync(file, line));
    export const main = () => remote(() => _.upperCase(lines()));`,
  dotenv: `import dotenv from 'dotenv'; ${HEAD}
    fs.writeFileSync(file, 'SETUP_SECRET=hunter2');
    dotenv.config({ path: file, quiet: true });
    fs.rmSync(file);
    export const main = () => remote(() => dotenv.parse('A=1'));`,
};

/** Each appends to a file on the sender, and the closure reads it. */
const WARNED_BY_PACK = {
  callback: [
    `${TALLY} const write = (line: string) => fs.appendFileSync(file, line);
     tally.each(['a', 'b'], write);
     export const main = () => remote(() => lines() + tally.next(0));`,
    "tally.each (callback/main.ts:4:6) is not repeated on the worker: it ran one of the project's functions",
  ],
  'late-callback': [
    `${TALLY} export async function main() {
       await tally.later(() => fs.appendFileSync(file, 'once'));
       return remote(() => lines() + tally.next(0));
     }`,
    'it goes on after it has returned',
  ],
  'function-of-node': [
    `${TALLY} const { mkdirSync } = fs, make = [mkdirSync][0];
     tally.each([file], make);
     fs.rmdirSync(file);
     export const main = () => remote(() => [fs.existsSync(file), tally.next(0)]);`,
    "it was given one of Node's functions",
  ],
  'very-often': [
    `${TALLY} for (let count = 0; count < 1e6; count++) tally.add(0);
     export const main = () => remote(() => tally.next(0));`,
    'it ran more than 100 times',
  ],
  'cannot-travel': [
    `import Handlebars from 'handlebars'; import { Socket } from 'node:net'; ${HEAD}
     const socket: any = new Socket();
     Handlebars.registerHelper('send', (text: string) => socket.write(text));
     Handlebars.registerHelper('one', () => 1);
     export const main = () => remote(() => Handlebars.compile('{{one}}')({}));`,
    'Handlebars.registerHelper (cannot-travel/main.ts:5:6) is not repeated on the worker: it needs a value that is a Socket',
  ],
};

const DIARY = `import * as diary from 'diary'; ${HEAD}
  diary.configure('> ');
  diary.write(file, 'once');
  export const main = () => remote(() => diary.read(file));`;

const WARNED_BY_THE_BUILD = {
  diary: DIARY,
  seeded: `import seedrandom from 'seedrandom'; ${HEAD}
    seedrandom('seed', { global: true });
    export const main = () => remote(() => typeof seedrandom);`,
};

const texts = (programs) => Object.fromEntries(Object.entries(programs).map(([name, [text]]) => [name, text]));

describe('with no word from the user', () => {
  let built;
  beforeAll(() => {
    const programs = { ...REPEATED, ...KNOWN_ACTIONS, ...texts(WARNED_BY_PACK), ...WARNED_BY_THE_BUILD };
    built = buildPrograms(programs, { files: UNKNOWN_PACKAGES });
  });
  afterAll(() => built.remove());

  const warningsOf = (name) =>
    built
      .manifest()
      .closures.filter(({ file }) => file.startsWith(`${name}/`))
      .flatMap(({ diagnostics }) => diagnostics.filter(({ code }) => code === 'sender-only-setup'));

  test.each(Object.keys({ ...REPEATED, ...KNOWN_ACTIONS }))('%s gives the local result, with no warning', (name) => {
    expect(expectLocalResult(built, name).stderr).not.toContain('sender-only-setup');
    expect(warningsOf(name)).toEqual([]);
  });

  test.each(Object.entries(WARNED_BY_PACK))('%s is not repeated, and pack says so once', (name, [, words]) => {
    const { stderr, bytes } = expectLocalResult(built, name);
    expect(stderr).toContain(words);
    expect(stderr.match(/\[sender-only-setup\]/g)).toHaveLength(1);
    expect(bytes).toBeLessThan(3000);
  });

  test('a package that writes files is not called again, and each call warns where it stands', () => {
    expect(built.shipped('diary').value).toBe('> once\n');
    const warnings = warningsOf('diary');
    expect(warnings.map(({ line }) => line)).toEqual([4, 5]);
    expect(warnings[0].message).toContain('diary can reach outside the process (node:fs)');
    expect(warnings[0].fix).toContain('"packages": {"diary":{"setup":["configure"]}}');
  });

  test('a generator that the sender seeded warns', () => {
    expect(warningsOf('seeded').map(({ message }) => message)).toEqual([expect.stringContaining('cannot copy')]);
  });
});

test('the entry that the warning suggests repeats that call alone, and ends the warnings', () => {
  const config = { packages: { diary: { setup: ['configure'] } } };
  const built = buildPrograms({ diary: DIARY }, { files: { ...UNKNOWN_PACKAGES, 'enclose.config.json': config } });
  try {
    expect(expectLocalResult(built, 'diary').value).toBe('> > once\n');
    expect(built.warnings).not.toContain('sender-only-setup');
  } finally {
    built.remove();
  }
});
