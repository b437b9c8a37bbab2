const { openProject } = require('../../dist/src/project');
const { scratch } = require('./scratch');

const RDD_MAP = { module: './rdd.ts', name: 'Rdd.map', closures: [0] };

describe('options', () => {
  test('none is required', () => {
    const project = scratch();
    expect(project.open().options).toEqual({
      operators: [],
      manifest: 'enclose.manifest.json',
      rules: {},
      packages: {},
    });
    expect(project.open().manifestPath).toBe(project.at('enclose.manifest.json'));
  });

  test('inline options win over the file, and rules do so code by code', () => {
    const rules = { 'lost-write': 'warn', 'secret-capture': 'error' };
    const project = scratch({
      'enclose.config.json': { $schema: 'x', operators: [RDD_MAP], manifest: 'a.json', rules },
    });
    const opened = project.open({ manifest: false, operators: undefined, rules: { 'lost-write': 'off' } });
    expect(opened.options).toEqual({
      operators: [RDD_MAP],
      manifest: false,
      rules: { 'lost-write': 'off', 'secret-capture': 'error' },
      packages: {},
    });
    expect(opened.manifestPath).toBeUndefined();
  });

  const project = scratch();
  test.each([
    [{ manifset: false }, 'Unknown option "manifset". Did you mean "manifest"?'],
    [{ toString: 1 }, 'Unknown option "toString".'],
    [{ manifest: true }, 'manifest must be a path or false, not true.'],
    [{ manifest: '' }, 'manifest must be a path or false, not "".'],
    [{ tsconfig: null }, 'tsconfig must be a path, not null.'],
    [{ tsconfig: 'missing.json' }, 'missing.json, which does not exist'],
    [{ rules: { 'lost-writes': 'off' } }, 'Unknown option "rules.lost-writes". Did you mean "lost-write"?'],
    [{ rules: { 'lost-write': 'warning' } }, 'rules.lost-write must be "error", "warn" or "off", not "warning".'],
    [{ operators: RDD_MAP }, 'operators must be an array'],
    [{ operators: ['map'] }, 'operators[0] must be an object, not "map".'],
    [{ operators: [{ closures: [0] }] }, 'operators[0] needs a "name"'],
    [{ operators: [{ name: 'map' }] }, 'operators[0] needs "closures" or "sends"'],
    [{ operators: [{ name: 'map', closure: [0] }] }, '"operators[0].closure". Did you mean "closures"?'],
    [{ operators: [{ ...RDD_MAP, name: 'map()' }] }, 'operators[0].name must be a name such as'],
    [{ operators: [{ ...RDD_MAP, closures: [0, -1] }] }, 'operators[0].closures[1] must be the index of an argument'],
    [{ operators: [{ ...RDD_MAP, sends: ['results'] }] }, 'operators[0].sends[0] must be'],
    [{ operators: [{ ...RDD_MAP, as: 'text' }] }, 'operators[0].as must be "source"'],
    [[], 'The options must be an object'],
  ])('refuses %j', (options, message) => {
    expect(() => project.open(options)).toThrow(message);
  });

  test('all mistakes are reported at once, with the file that holds them', () => {
    const broken = scratch({ 'enclose.config.json': { rule: {}, manifest: 1 } });
    expect(() => broken.open()).toThrow(/enclose\.config\.json:\n.*"rules"\?\n.*manifest must be/);
  });

  test('a configuration that breaks fails every request until it is mended', () => {
    const edited = scratch({ 'a.ts': '', 'enclose.config.json': {} });
    edited.planFile('a.ts');
    edited.write('enclose.config.json', '{\n  "manifest": false\n  "rules": {}\n}');
    expect(() => edited.planFile('a.ts')).toThrow('enclose.config.json:3:3 is not valid JSON: comma expected.');
    expect(() => edited.planFile('b.ts', '')).toThrow('comma expected');
    edited.write('enclose.config.json', { manifest: 'reports/captures.json' });
    edited.planFile('a.ts');
    expect(JSON.parse(edited.read('reports/captures.json'))).toEqual({ version: 1, closures: [] });
  });
});

describe('the root', () => {
  test.each(['enclose.config.json', 'tsconfig.json', 'package.json'])('is the nearest folder with %s', (marker) => {
    const project = scratch({ [`inner/${marker}`]: {}, 'inner/src/deep/a.ts': '' });
    expect(openProject({ cwd: project.at('inner/src/deep') }).root).toBe(project.at('inner'));
  });

  test('is a real path, and its project is shared', () => {
    const project = scratch({ 'src/a.ts': '' }, { name: 'my prójèct (1)' });
    project.link('../shortcut', 'src');
    expect(openProject({ cwd: project.at('../shortcut') })).toBe(project.open());
    expect(project.open({ manifest: false })).not.toBe(project.open());
    expect(project.scripts()).toEqual(['src/a.ts']);
  });
});
