// Holds the checker's verdict on each type against what `pack` does with a real value of that type.
const { checkAsJson } = require('../cli/command');
const { createProject } = require('../support/project');

const RUN = `
const packed = {};
for (const [name, attempt] of Object.entries(require('./out/table.js').attempts)) {
  packed[name] = Promise.resolve().then(attempt).then(() => 'travels', (error) => error.code ?? error.stack);
}
Promise.all(Object.values(packed)).then((outcomes) => {
  console.log(JSON.stringify(outcomes));
  process.exit();
});`;

/** What a row expects of the build, and of `pack` once the build is told to let everything through. */
const EXPECTED = {
  travels: { verdict: 'serializable', packed: 'travels' },
  rejected: { verdict: 'rejected', packed: 'unserializable-capture' },
  'unchecked, travels': { verdict: 'unchecked', packed: 'travels' },
  'unchecked, refused': { verdict: 'unchecked', packed: 'unserializable-capture' },
};

/**
 * Declares a test for each row, `[expectation, type, value, body?]`. The body, by default `pack(() => value)`, stands in a
 * function whose parameter has the type, so that no initialiser gives the value away. A row with no value is not run.
 */
function testVerdicts({ rows, prelude, files, language = 'ts' }) {
  const declare = ([, type, , body = 'pack(() => value);'], index) =>
    language === 'ts'
      ? `export function row${index}<T, N extends number>(value: ${type}) { ${body} }`
      : `/** @param {${type}} value */\nexport function row${index}(value) { ${body} }`;
  const attempt = ([, , value], index) => `async () => ${value ? `row${index}(${value})` : 'undefined'},`;
  const source = [
    "import { pack } from 'enclose-ts';",
    prelude,
    ...rows.map(declare),
    `export const attempts = [\n${rows.map(attempt).join('\n')}\n];`,
  ].join('\n');

  let project, closures, packed;
  beforeAll(() => {
    const rules = { 'unserializable-capture': 'warn' };
    project = createProject({ ...files, [`table.${language}`]: source, 'enclose.config.json': { rules } });
    checkAsJson(project);
    ({ closures } = project.manifest());
    if (!rows.some(([, , value]) => value)) return;
    project.write('enclose.config.json', { rules: { 'unserializable-capture': 'off' } });
    project.build();
    project.write('run.js', RUN);
    packed = JSON.parse(project.run('run.js'));
  });
  afterAll(() => project.remove());

  rows.forEach(([expectation, type, value, body = ''], index) => {
    test(`${expectation}: ${type} ${body}`, () => {
      const { captures, diagnostics } = closures.find(({ id }) => id.endsWith(`#row${index}:0`));
      const verdicts = captures.map(({ verdict }) => verdict);
      const verdict = ['rejected', 'unchecked'].find((worst) => verdicts.includes(worst)) ?? 'serializable';
      const expected = EXPECTED[expectation];
      expect({ verdict, packed: value ? packed[index] : expected.packed }).toEqual(expected);
      expect(diagnostics.map(({ code }) => code).includes('unserializable-capture')).toBe(verdict === 'rejected');
    });
  });
}

module.exports = { testVerdicts };
