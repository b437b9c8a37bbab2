// The fixtures, through every host: equal results, and the same bytes in the manifest.
const { listFixtures, projectFiles } = require('../support/fixtures');
const { assertShipped, buildFixtures, runFixtures } = require('../support/fixtures-run');
const { createProject } = require('../support/project');
const { HOSTS, setUp } = require('./support/hosts');
const { PROBES, SOURCE_MAP } = require('./support/probes');

const fixtures = listFixtures(process.env.FIXTURES);
const files = projectFiles([...fixtures, ...PROBES]);
let local, manifest;

beforeAll(() => {
  const project = createProject(files);
  expect(buildFixtures(project.dir).errors).toEqual({});
  local = runFixtures(project.dir, fixtures, { mode: 'call', folder: 'local' });
  manifest = project.read('enclose.manifest.json');
  project.remove();
});

describe.each(Object.keys(HOSTS))('%s', (name) => {
  const isSkipped = (fixture) =>
    fixture
      .header('skip-hosts')
      ?.join(' ')
      .split(' (')[0]
      .split(' ')
      .some((prefix) => name.startsWith(prefix));
  const supported = fixtures.filter((fixture) => !isSkipped(fixture) && !HOSTS[name].skips?.includes(fixture.name));
  let project, outcomes;

  beforeAll(() => {
    project = setUp(HOSTS[name], files, [...supported, ...PROBES]);
    const { status, output } = project.build();
    if (status !== 0 && status !== HOSTS[name].okStatus) throw new Error(output);
    outcomes = project.outcomes();
  });

  afterAll(() => project.remove());

  test('gives the local results', () => {
    const failures = supported.flatMap((fixture) => {
      try {
        assertShipped(fixture, outcomes[fixture.name], local[fixture.name]);
        return [];
      } catch (error) {
        return `${fixture.name}: ${error.message}`;
      }
    });
    if (failures.length > 0) throw new Error(failures.join('\n\n'));
  });

  test('writes the same manifest', () => {
    expect(project.read('enclose.manifest.json')).toBe(manifest);
  });

  test('gives an instance the same fields on the worker', () => {
    const { value, error } = outcomes['class-fields'];
    expect(error).toBeUndefined();
    expect(value.shipped).toEqual(value.local);
  });

  test('maps positions to the source', () => {
    const { value, error } = outcomes['source-map'];
    expect(error).toBeUndefined();
    // These minifiers drop the `new`.
    const written = /^(vite|webpack)-minified/.test(name) ? 'Error(' : 'new Error';
    const lines = SOURCE_MAP.split('\n');
    const expected = lines.flatMap((line, index) =>
      line.includes('new Error') ? [[index + 1, line.indexOf(written) + 1]] : [],
    );
    const positions = value.map(
      (stack) => /source-map.input\.ts:(\d+):(\d+)/.exec(stack)?.slice(1).map(Number) ?? stack,
    );
    expect(positions).toEqual(expected);
  });
});
