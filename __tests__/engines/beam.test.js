const { buildErrors, createEngineProject, diagnosticsOf, programs, resultsOf } = require('./support/project');

describe('on the direct runner', () => {
  let project, results;
  beforeAll(() => {
    project = createEngineProject(programs('beam.ts', 'report.ts', 'values.ts'));
    results = resultsOf(project, 'beam.ts');
  });
  afterAll(() => project.remove());

  test('builds with no diagnostic', () => expect(diagnosticsOf(project)).toEqual([]));

  test('values: as a local call', () => {
    expect(results.values).toEqual({ local: expect.anything(), shipped: results.values.local });
  });

  const byPosition = expect.stringMatching(/^map\(beam\.ts:\d+:\d+\)$/);
  test.each(
    Object.entries({
      method: [10, 20],
      generator: [1, 2],
      packages: [[1, 2], [3, 4], [5]],
      builtOnce: true,
      doFnClass: [[[1, 2], [3, 4], { left: [5] }], 0],
      doFnLiteral: ['a2', 'b3'],
      groupBy: [
        [1, [1, 3, 5]],
        [0, [2, 4]],
      ],
      combining: [
        { odd: 1, sum: 18, top: [5, 3], max: 5, count: 6 },
        { odd: 0, sum: 12, top: [4, 2], max: 4.5, count: 4 },
      ],
      combineGlobally: [{ top: [10] }],
      combinePerKey: [{ key: 'all', value: [5, 4] }],
      partition: [2, 4],
      localMapOverPartitions: [3, 7, 11],
      windows: [
        [2, '0'],
        [4, '3000'],
      ],
      windowFn: ['2'],
      binaryCombineFn: [{ key: 2, sum: 5 }],
      coGroupBy: [{ key: 1, values: { rows: [1, 3], more: [3, 7] } }],
      sideInput: [102, 104],
      withContext: [7],
      assertion: [2],
      names: ['map(given)', 'map(double)', 'parDo(field)', 'parDo(instance)', byPosition, byPosition],
    }),
  )('%s', (key, expected) => expect(results[key]).toEqual(expected));
});

describe('at build time', () => {
  const pipeline = (steps) => `
    import { Socket } from 'node:net';
    import * as beam from 'apache-beam';
    import { sum } from 'apache-beam/transforms/combiners';
    import { reshuffle } from 'apache-beam/transforms/utils';
    type Link = { host: string; sent: number; socket: Socket };
    export const build = (links: beam.PCollection<Link>, socket: Socket, seen: string[]) => links${steps};`;
  const CASES = {
    'elements at groupBy': ['.apply(beam.groupBy((link: Link) => link.host))', /unserializable-data[^]*Socket/],
    'elements at groupBy a field': [
      ".apply(beam.withName('byHost', beam.groupBy('host')))",
      /unserializable-data[^]*Socket/,
    ],
    'elements at reshuffle': ['.apply(reshuffle())', /unserializable-data[^]*Socket/],
    'a combined value': [
      ".apply(beam.groupGlobally<Link>().combining((link) => link.socket, sum, 's'))",
      /unserializable-data/,
    ],
    'a captured socket': ['.map((link) => socket.write(link.host))', /unserializable-capture[^]*Socket/],
    'a socket in a DoFn': [
      '.apply(beam.parDo({ socket, process(link: Link) { this.socket.write(link.host); } }))',
      /unserializable-capture[^]*Socket/,
    ],
    'a write from a closure': ['.map((link) => seen.push(link.host))', /lost-write/],
    'a write from a DoFn': ['.apply(beam.parDo({ process(link: Link) { seen.push(link.host); } }))', /lost-write/],
    'elements that are only mapped': ['.map((link) => link.host).apply(beam.countPerElement())'],
    'elements that are combined': [".apply(beam.groupBy((link: Link) => link.host).combining('sent', sum, 'sent'))"],
    'a local transform': [".apply(beam.withName('local', (rows: beam.PCollection<Link>) => (socket.end(), rows)))"],
  };
  let errors;
  beforeAll(() => {
    errors = buildErrors(
      Object.fromEntries(Object.values(CASES).map(([steps], index) => [`${index}.ts`, pipeline(steps)])),
    );
  });

  test.each(Object.entries(CASES).map(([name, [, error]], index) => [name, error, index]))(
    '%s: %s',
    (_, error, index) => {
      expect(errors[`${index}.ts`]).toEqual(error && expect.stringMatching(error));
    },
  );
});
