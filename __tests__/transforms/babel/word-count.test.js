const fs = require('node:fs');
const { scratch } = require('../../project/scratch');

const START = require.resolve('../../../examples/word-count/start.js');
const project = scratch({
  'my texts/a.txt': 'The Apple, the apple and a pear.',
  'my texts/deep/b.md': 'Pear? Apple! Café.',
  'my texts/c.bin': 'apple\0apple',
});

test('the example counts the words of a folder on threads, and tells what travelled', () => {
  const output = project.run(START, ['my texts']);
  expect(output).toMatch(/^6 words in 3 files of .*\n +3 {2}apple\n +2 {2}pear\n +1 {2}café\n/);
  const [, travelled, stayed] = output.split(/Travelled:|Stayed behind:/);
  expect(travelled).toMatch(/this\.count +method +detached/);
  expect(travelled).toMatch(/this\.minLength +field +enclosed/);
  expect(travelled).toMatch(/Set-up that travelled:\n +Decimal\.set +src\/main\.ts:\d+\n/);
  // Two of a.txt's three words differ. Without the set-up, the worker would give 0.66666666666666666667.
  expect(output).toMatch(/ 0\.666 {2}a\.txt\n/);
  expect(stayed.trim().split(/\s+/)).toEqual(['this.log', 'this.table']);
  expect(fs.existsSync(`${__dirname}/../../../enclose.manifest.json`)).toBe(false);
});

test("by default it reads TypeScript's declarations", () => {
  expect(project.run(START)).toMatch(/^\d{6} words in \d{2,3} files of TypeScript's declarations\n/);
});

test('it names a folder that does not exist', () => {
  expect(project.node([START, 'nowhere'])).toMatchObject({
    status: 1,
    stderr: `${project.at('nowhere')} is not a folder.\n`,
  });
});
