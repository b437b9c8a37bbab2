const { buildPrograms, expectLocalResult } = require('../programs');
const PROGRAMS = require('./kinds-programs');

const ABOUT_MODULES = Object.keys(PROGRAMS).filter((name) => /import|module|commonjs|names/.test(name));

describe.each(['babel', 'typescript'])('set-up, compiled by %s', (host) => {
  let built;
  beforeAll(() => {
    built = buildPrograms(PROGRAMS, { host, compilerOptions: { module: 'node16', moduleResolution: 'node16' } });
  });
  afterAll(() => built.remove());

  test('leaves the build with no doubt', () => {
    expect(built.warnings).not.toContain('sender-only-setup');
  });

  test.each(Object.keys(PROGRAMS))('%s', (name) => {
    const { stderr, bytes } = expectLocalResult(built, name);
    expect(stderr).not.toContain('sender-only-setup');
    expect(bytes).toBeLessThan(6000);
  });

  if (host !== 'typescript') return;
  test.each(ABOUT_MODULES)('%s, under enclose-ts/register', (name) => {
    const { value, error } = built.registered(name);
    expect({ value, error }).toEqual({ value: built.local(name).value });
  });
});
