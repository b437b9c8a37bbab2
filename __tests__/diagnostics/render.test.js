const { stripVTControlCharacters } = require('node:util');
const { printableJson } = require('../../dist/src/diagnostics/printable');
const { renderDiagnostic } = require('../../dist/src/diagnostics/render');
const { reportDiagnostics } = require('../../dist/src/diagnostics/report');
const { diagnostic } = require('./samples');

const SOURCE = 'run(rows: Row[]) {\n  return pool.map(rows, (r) => this.save(r));\n}\n';
const CONTROLS = '\x1b[2J\x1b]0;title\x07\b\x9b\u202e';
const UNSAFE = /[^\P{Cc}\n\t]|\u202e/u;

/** The text above the carets. */
function underlined(text) {
  const lines = text.split('\n');
  const marks = lines.findIndex((line) => /^\s+\|\s+\^/.test(line));
  return lines[marks - 1].slice(lines[marks].indexOf('^'), lines[marks].length);
}

describe('rendering', () => {
  test('gives the heading, frame, message, chain and fix', () => {
    expect(renderDiagnostic(diagnostic(), SOURCE).split('\n')).toEqual([
      'error[unserializable-capture] src/job.ts:2:25',
      '  1 | run(rows: Row[]) {',
      '> 2 |   return pool.map(rows, (r) => this.save(r));',
      '    |                         ^^^^^^^^^^^^^^^^^^^',
      '  This closure needs a Socket.',
      '    this.save      src/job.ts:9',
      '    → this.store   src/job.ts:10',
      '    → .socket      src/store.ts:4   Socket',
      '  Fix: open it on the worker.',
    ]);
  });

  test('colour changes nothing else', () => {
    const colored = renderDiagnostic(diagnostic(), SOURCE, { color: true });
    expect(colored).toContain('\x1b[31m');
    expect(stripVTControlCharacters(colored)).toBe(renderDiagnostic(diagnostic(), SOURCE));
  });

  test.each(['\r\n', '\r', '\u2028'])('lines may end in %j', (end) => {
    expect(renderDiagnostic(diagnostic(), SOURCE.replaceAll('\n', end))).toBe(renderDiagnostic(diagnostic(), SOURCE));
  });

  test('a closure of many lines is underlined on its first', () => {
    expect(underlined(renderDiagnostic(diagnostic({ endLine: 3, endColumn: 2 }), SOURCE))).toBe(
      '(r) => this.save(r));',
    );
  });

  test('a very long line is cut around the closure', () => {
    const source = `${'a();'.repeat(50_000)}() => link${';b()'.repeat(50_000)}`;
    const text = renderDiagnostic(diagnostic({ line: 1, column: 200_001, endLine: 1, endColumn: 200_011 }), source);
    expect(underlined(text)).toBe('() => link');
    expect(text.length).toBeLessThan(600);
  });

  test('with no source and no chain, the rest is still there', () => {
    expect(renderDiagnostic(diagnostic({ severity: 'warn', chain: [] }), '').split('\n')).toEqual([
      'warning[unserializable-capture] src/job.ts:2:25',
      '  This closure needs a Socket.',
      '  Fix: open it on the worker.',
    ]);
  });

  test("control characters in users' text do not come out raw, and columns hold", () => {
    const chain = [{ step: CONTROLS, file: CONTROLS, line: 1, type: `${CONTROLS}\n` }];
    const position = { line: 1, column: CONTROLS.length + 1, endLine: 1, endColumn: CONTROLS.length + 5 };
    const hostile = diagnostic({ ...position, file: CONTROLS, message: CONTROLS, fix: CONTROLS, chain });
    const text = renderDiagnostic(hostile, `${CONTROLS}here`);
    expect(text).not.toMatch(UNSAFE);
    expect(text.split('\n')).toHaveLength(6);
    expect(underlined(text)).toBe('here');
    expect(printableJson(hostile)).not.toMatch(UNSAFE);
    expect(JSON.parse(printableJson(hostile))).toEqual(hostile);
  });
});

describe('reporting', () => {
  let write;
  beforeEach(() => (write = jest.spyOn(process.stderr, 'write').mockReturnValue(true)));
  afterEach(() => write.mockRestore());

  test('prints warnings, and throws all the errors at once', () => {
    const errors = [diagnostic(), diagnostic({ code: 'lost-write' })];
    const report = () => reportDiagnostics([errors[0], diagnostic({ severity: 'warn' }), errors[1]], SOURCE);
    expect(report).toThrow(new Error(errors.map((error) => renderDiagnostic(error, SOURCE)).join('\n\n')));
    expect(write.mock.calls).toEqual([[expect.stringContaining('warning[unserializable-capture]')]]);
  });

  test('skips what is ignored', () => {
    reportDiagnostics([diagnostic({ ignored: true }), diagnostic({ severity: 'warn', ignored: true })], SOURCE);
    expect(write).not.toHaveBeenCalled();
  });
});
