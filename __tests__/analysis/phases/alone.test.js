// Each phase runs by itself, on data that is written here in place of the phases before it.
const path = require('node:path');
const { nodeOf, operatorCall, phase, readProject, ROOT, textsOf } = require('./support');

const { Findings } = phase('tracing/findings');
const { Trails } = phase('tracing/trails');
const { Recordings } = phase('recipes/recordings');
const { Printer } = phase('code');

const DOUBLE = '(n: number) => n * factor';
const CLOSURE = '() => double(settings.size)';
const INNER = '() => step';
const MAKER = `(step: number) => ${INNER}`;

const project = readProject({
  'engine.ts': 'export function run(job: () => unknown) {}',
  'maths.ts': `const factor = 2;\nexport const double = ${DOUBLE};\nexport const maker = ${MAKER};`,
  'main.ts': `
    import { run } from './engine';
    import { double } from './maths';
    const settings = { size: 3, name: 'a' };
    run(${CLOSURE});`,
  'other.ts': `
    import { run } from './engine';
    import { double } from './maths';
    const later = (job: () => unknown) => run(job);
    let count = 0;
    later(() => count++);
    (globalThis as any).scale = double;
    export const scaled = () => (globalThis as any).scale(1);`,
});

const emptyShipment = () => ({
  findings: new Findings(),
  trails: new Trails(new Map(), new Map(), project.lookups),
  recordings: new Recordings(),
  setup: { sites: [], classes: new Set(), callbacks: new Set() },
});

test('origins lead from a name to its function in another file', () => {
  expect(project.originOf(nodeOf(project, 'double(settings.size)').expression).getText()).toBe(DOUBLE);
});

test("captures are a function's free names, with the members that it uses", () => {
  const { variables } = project.capturesOf(nodeOf(project, CLOSURE));
  expect([...variables.keys()]).toEqual(['double', 'settings']);
  expect(variables.get('double').uses.call).toBe(true);
  expect(Array.from(variables.get('settings').uses.members.values(), ({ key }) => key)).toEqual(['size']);
});

describe('operators', () => {
  const find = (focus) =>
    phase('operators').findOperators(
      { ...project, argumentsFor: () => [] },
      [{ module: './engine.ts', name: 'run', closures: [0] }],
      focus,
    );
  const summaryOf = ({ call, isDirect }) => [call.getText(), isDirect];

  test('are the described function and its wrappers', () => {
    expect(find().calls.map(summaryOf)).toEqual([
      [`run(${CLOSURE})`, true],
      ['run(job)', true],
      ['later(() => count++)', false],
    ]);
  });

  test("are one file's under a focus, with the names that the whole project has for them", () => {
    const { calls, names } = find({ files: new Set([project.modules.fileAt(path.join(ROOT, 'main.ts'))]) });
    expect(calls.map(summaryOf)).toEqual([[`run(${CLOSURE})`, true]]);
    expect([...names]).toEqual(expect.arrayContaining(['run', 'later']));
  });
});

test('set-up asks for the value of a global that shipped code reads, and traces nothing itself', () => {
  const { findings, trails } = emptyShipment();
  findings.units.add(nodeOf(project, '() => (globalThis as any).scale(1)'));
  const asked = new Set();
  const { sites } = phase('setup').findSetup(project, { findings, trails }, { rules: {} }, ({ demands }) => {
    for (const [subject] of demands) asked.add(subject);
  });
  expect(sites.map(({ global }) => global)).toEqual(['scale']);
  expect(textsOf(asked)).toEqual(['double']);
  expect(findings.units.size).toBe(1);
});

test('a shipment holds the closure and what it calls, and no other function', () => {
  const { Neighbourhood } = phase('origins/neighbourhood');
  const neighbourhood = new Neighbourhood(project.modules, project.types, project.properties);
  const calls = [operatorCall(project, `run(${CLOSURE})`)];
  const { findings, setup } = phase('shipment').traceShipment(project, { calls, neighbourhood }, { rules: {} });
  expect(textsOf(findings.units)).toEqual([CLOSURE, DOUBLE]);
  expect(setup.sites).toEqual([]);
});

test('code has no types, and marks an inner function only if that is returned', () => {
  const codeOf = (returned) => new Printer(project, new Set(returned)).codeOf(nodeOf(project, MAKER)).code;
  expect(codeOf([])).toBe('step => () => step');
  expect(codeOf([nodeOf(project, INNER)])).toContain('?.stamp(');
});

describe('a description', () => {
  function describeCall(text) {
    const input = { ...project, printer: new Printer(project, new Set()) };
    const calls = [operatorCall(project, text)];
    return phase('describe').describeClosures(input, calls, emptyShipment(), { rules: {} }).closures[0];
  }

  test('lists what travels and what stays behind', () => {
    const { captures, leftBehind } = describeCall(`run(${CLOSURE})`);
    expect(captures.map(({ path }) => path)).toEqual(['double', 'factor', 'settings.size']);
    expect(leftBehind).toEqual(['settings.name']);
  });

  test('reports a write that the sender would not see', () => {
    expect(describeCall('later(() => count++)').diagnostics).toMatchObject([{ code: 'lost-write', file: 'other.ts' }]);
  });
});

test('edits mark the functions that were found, in the files that define them', () => {
  const shipment = emptyShipment();
  shipment.findings.units.add(nodeOf(project, DOUBLE));
  const input = { ...project, printer: new Printer(project, new Set()) };
  const rewrites = [...phase('edits').planRewrites(input, [], shipment)];
  const edited = rewrites.map(([file, { edits }]) => [
    project.locations.pathOf(file),
    edits.map(({ kind, start, end }) => [kind, file.text.slice(start, end)]),
  ]);
  expect(edited).toEqual([['maths.ts', [['wrap', DOUBLE]]]]);
});
