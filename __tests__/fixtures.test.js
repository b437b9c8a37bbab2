const { closuresOf, generatedFiles, listFixtures, projectFiles } = require('./support/fixtures');
const { assertCalledInPlace, assertShipped, buildFixtures, runFixtures } = require('./support/fixtures-run');
const { createProject } = require('./support/project');

const selection = process.env.FIXTURES;
const fixtures = listFixtures(selection);
let project, build, manifest, local, inPlace, shipped;

beforeAll(() => {
  project = createProject(projectFiles(fixtures));
  build = buildFixtures(project.dir);
  const supportError = Object.keys(build.errors).find((file) => file.startsWith('src/support/'));
  if (supportError) throw new Error(build.errors[supportError]);
  manifest = project.manifest();
  local = runFixtures(project.dir, fixtures, { mode: 'call', folder: 'local' });
  inPlace = runFixtures(project.dir, fixtures, { mode: 'call', folder: 'in-place' });
  shipped = runFixtures(project.dir, fixtures, { mode: 'ship', folder: 'out' });
}, 600_000);

afterAll(() => {
  if (selection) process.stderr.write(`The build is kept in ${project.dir}\n`);
  else project.remove();
});

test.each(fixtures.map((fixture) => [fixture.name, fixture]))('%s', (name, fixture) => {
  const errors = Object.entries(build.errors).filter(([file]) => file.startsWith(`src/${name}/`));
  if (errors.length > 0) throw new Error(errors.map(([, message]) => message).join('\n\n'));

  assertCalledInPlace(inPlace[name], local[name]);
  assertShipped(fixture, shipped[name], local[name]);

  const closures = closuresOf(fixture, manifest);
  const paths = closures.flatMap(({ captures }) => captures.map(({ path }) => path));
  expect(paths).toEqual(expect.arrayContaining(fixture.header('captures') ?? []));
  const codes = closures.flatMap(({ diagnostics }) => diagnostics.map(({ code }) => code));
  expect(codes).toEqual(expect.arrayContaining(fixture.header('warns') ?? []));
});

// The outputs are those of the whole project, which a selection does not build.
(selection ? test.skip : test)('outputs and manifests are current (if not: npm run fixtures)', () => {
  for (const fixture of fixtures) {
    const current = generatedFiles(fixture, { outputs: build.outputs, manifest });
    expect({ [fixture.name]: fixture.generated }).toEqual({ [fixture.name]: current });
  }
});
