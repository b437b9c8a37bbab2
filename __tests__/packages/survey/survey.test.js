// Typical use of the most used packages gives the local result or is refused, as docs/recipes.md says.
const fs = require('node:fs');
const path = require('node:path');
const { RECIPE_TABLE } = require('../../../dist/src/packages/recipes/entries/index');
const { SETUP_TABLE } = require('../../../dist/src/packages/setup/entries/index');
const { PACKAGE_VALUES } = require('../../../dist/src/packages/values');
const HELD_OUT = require('./held-out.json');
const { ENTRIES, buildSurvey, outcomeOf } = require('./survey');

const DOCS = fs.readFileSync(path.join(__dirname, '../../../docs/recipes.md'), 'utf8');
const VERDICTS = { 'Local result': 'local', Refused: 'refused' };

/** The rows of the docs' table, by package. */
const documented = new Map(
  Array.from(DOCS.matchAll(/^\| `(\S+)` \| (\w+) \| (Yes|No) \| (Local result|Refused)/gm), ([, name, ...cells]) => [
    name,
    { area: cells[0], isKnown: cells[1] === 'Yes', verdict: VERDICTS[cells[2]] },
  ]),
);

const isKnown = (name) =>
  name in RECIPE_TABLE || name in SETUP_TABLE || PACKAGE_VALUES.some((values) => values.name === name);

let built;
beforeAll(() => {
  built = buildSurvey();
});
afterAll(() => built.remove());

test.each(ENTRIES)('$name does what the docs say', (entry) => {
  const { verdict, detail } = outcomeOf(built, entry);
  const row = documented.get(entry.name);
  expect({ area: entry.area, isKnown: isKnown(entry.name), verdict, detail }).toEqual({
    ...row,
    detail: row?.verdict === 'refused' ? expect.stringContaining(entry.name) : undefined,
  });
});

test('the build promises no value that pack then refuses', () => {
  const refused = ENTRIES.filter(({ name }) => documented.get(name)?.verdict === 'refused');
  for (const { program } of refused) {
    const { captures } = built.manifest().closures.find(({ file }) => file === `${program}/main.ts`);
    expect(captures.map(({ verdict }) => verdict)).toContain('unchecked');
  }
});

test('at least nine in ten give the local result, and the docs count them', () => {
  const local = [...documented.values()].filter(({ verdict }) => verdict === 'local').length;
  expect([...documented.keys()].sort()).toEqual(ENTRIES.map(({ name }) => name).sort());
  expect(local / ENTRIES.length).toBeGreaterThanOrEqual(0.9);
  expect(DOCS).toContain(`Of these ${ENTRIES.length} packages, ${local} give the local result`);
});

test('a third of the packages stay out of every table, to try the general rules', () => {
  expect(HELD_OUT.filter((name) => isKnown(name) || !documented.has(name))).toEqual([]);
  expect(HELD_OUT.length * 3).toBeGreaterThanOrEqual(ENTRIES.length);
});
