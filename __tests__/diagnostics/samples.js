// Parts of a plan, for the tests that need no analysis.

const diagnostic = (overrides) => ({
  code: 'unserializable-capture',
  severity: 'error',
  ...{ file: 'src/job.ts', line: 2, column: 25, endLine: 2, endColumn: 44 },
  message: 'This closure needs a Socket.',
  chain: [
    { step: 'this.save', file: 'src/job.ts', line: 9 },
    { step: 'this.store', file: 'src/job.ts', line: 10 },
    { step: '.socket', file: 'src/store.ts', line: 4, type: 'Socket' },
  ],
  fix: 'open it on the worker.',
  ...overrides,
});

const capture = (path, overrides) => ({
  path,
  kind: 'field',
  type: 'number',
  fix: 'enclose',
  via: [],
  verdict: 'serializable',
  ...overrides,
});

const closure = (overrides) => ({
  id: 'src/job.ts#Job.run:0',
  ...{ file: 'src/job.ts', line: 2, column: 25, endLine: 2 },
  operator: 'Pool.map',
  hash: 'aaaa',
  captures: [],
  leftBehind: [],
  diagnostics: [],
  code: [],
  ...overrides,
});

module.exports = { capture, closure, diagnostic };
