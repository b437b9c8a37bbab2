// Compiles the programs, natively and lowered to ES5, and runs their closures in a worker against a local call.
const fs = require('node:fs');
const path = require('node:path');
const { createProject } = require('../support/project');

const FOLDER = path.join(__dirname, 'programs');
const read = (name) => fs.readFileSync(path.join(FOLDER, name), 'utf8');
const PROGRAMS = fs.readdirSync(FOLDER).filter((name) => name !== 'harness.js');
const CASES = PROGRAMS.flatMap((name) =>
  [...read(name).matchAll(/^check\(\s*(['"])(.+?)\1,/gm)].map((match) => match[2]),
);

const STUB = expect.stringMatching(/^throws Error: Row.persist was not shipped.*database.link.*Socket/);
/** Where shipping rightly differs from a local call. */
const EXPECTED = {
  'a member that a computed name may reach': { refused: 'unserializable-capture database.link' },
  'a stub that is reached by reflection': { bytes: STUB, source: STUB, 'sent on': STUB },
  'a named member that cannot travel': { refused: 'unserializable-capture database.link' },
  'a codec that leads back to its value': { refused: 'unserializable-capture ring[0]' },
};
const THROWING = [
  'do not share private names',
  'a path through null throws as it does locally',
  'attributes are kept',
  'extensibility is kept',
];

// The build's own checks are off: these tests are of what `pack` does.
const RULES = Object.fromEntries(
  ['unserializable-capture', 'lost-write', 'worker-local-write', 'whole-object-capture'].map((code) => [code, 'off']),
);

describe.each([
  ['native', { node: 'current' }],
  ['ES5', { ie: '11' }],
])('%s', (_, targets) => {
  let outcomes;

  beforeAll(() => {
    const project = createProject(Object.fromEntries(PROGRAMS.map((name) => [`src/${name}`, read(name)])));
    try {
      project.build({
        pluginOptions: { rules: RULES },
        presets: [[require.resolve('@babel/preset-env'), { targets, modules: 'commonjs' }]],
      });
      project.write('out/harness.js', read('harness.js'));
      outcomes = JSON.parse(project.run('src/main.js'));
    } finally {
      project.remove();
    }
  });

  test.each(CASES)('%s', (name) => {
    const { local } = outcomes[name];
    expect(outcomes[name]).toEqual({ local, ...(EXPECTED[name] ?? { bytes: local, source: local, 'sent on': local }) });
    if (!EXPECTED[name]) expect(local.startsWith('throws')).toBe(THROWING.includes(name));
  });
});
