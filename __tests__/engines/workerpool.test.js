const { createEngineProject, diagnosticsOf, programs } = require('./support/project');

let project;
beforeAll(() => {
  project = createEngineProject({
    ...programs('workerpool.ts', 'report.ts', 'values.ts'),
    'node_modules/esm-only/package.json': { name: 'esm-only', type: 'module', exports: './index.js' },
    'node_modules/esm-only/index.js': 'export const shout = (text) => text.toUpperCase();',
    'node_modules/esm-only/index.d.ts': 'export declare function shout(text: string): string;',
    'plain.js': `
      const pool = require('workerpool').pool({ maxWorkers: 1 });
      const k = 21;
      pool.exec((n) => n * k, [2]).then(console.log, console.log).then(() => pool.terminate());`,
  });
  project.build();
});
afterAll(() => project.remove());

test('builds with no diagnostic', () => expect(diagnosticsOf(project)).toEqual([]));

test('plain JavaScript', () => expect(project.run('plain.js')).toBe('42\n'));

describe.each(['thread', 'process'])('on a %s', (workerType) => {
  let results;
  beforeAll(() => {
    results = JSON.parse(project.run('workerpool.ts', [workerType]));
  });

  test.each(['method', 'values'])('%s: as a local call', (key) => {
    expect(results[key]).toEqual({ local: expect.anything(), shipped: results[key].local });
  });

  test.each(
    Object.entries({
      packages: [[[1, 2], [3]], '0.3', 'a/b'],
      esmPackage: 'AA',
      place: { otherProcess: workerType === 'process', otherThread: workerType === 'thread' },
      byName: ['run', 'methods'],
      receiver: [2, 'function'],
      error: { error: 'size 2' },
    }),
  )('%s', (key, expected) => expect(results[key]).toEqual(expected));
});
