// Writes docs/diagnostics.md from the catalogue and its fixtures. Build first.
const fs = require('node:fs');
const path = require('node:path');
const { CATALOGUE } = require('../dist/src/diagnostics/catalogue');
const { REMEDIES } = require('../dist/src/diagnostics/obstacles');
const { renderDiagnostic } = require('../dist/src/diagnostics/render');
const { RUNTIME_ERRORS } = require('../dist/src/diagnostics/runtime-errors');
const { UNSHIPPABLE_SYNTAX } = require('../dist/src/diagnostics/syntax');

const PAGE = path.join(__dirname, '../docs/diagnostics.md');
const FIXTURES = path.join(__dirname, '../__fixtures__/diagnostics');

const fence = (language, text) => `\`\`\`${language}\n${text}\n\`\`\``;
const sentence = (text) => text[0].toUpperCase() + text.slice(1);
const table = (headings, rows) =>
  [headings, headings.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');

// `pack` refuses a package's function as `not-compiled`; the build does not.
const VALUES = Object.values(REMEDIES).filter((remedy) => remedy !== REMEDIES.function);

const TABLES = {
  'unserializable-capture': table(
    ['The value', 'Fix'],
    VALUES.map(({ examples, capture }) => [examples, sentence(capture('x', 'Type'))]),
  ),
  'unserializable-data': table(
    ['The value', 'Fix'],
    VALUES.map(({ examples, data }) => [examples, sentence(data('Type'))]),
  ),
  'unshippable-function': table(
    ['Why', 'Fix'],
    Object.values(UNSHIPPABLE_SYNTAX).map(({ reason, fix }) => [`${sentence(reason)}.`, sentence(fix)]),
  ),
};

function sample() {
  const source = `${'\n'.repeat(12)}  run(rows: Row[]) {\n    return pool.map(rows, (row) => this.save(row));`;
  const obstacle = { kind: 'connection', type: 'Socket', module: 'node:net' };
  const diagnostic = {
    code: 'unserializable-capture',
    severity: 'error',
    ...{ file: 'src/job.ts', line: 14, column: 36, endLine: 14, endColumn: 45 },
    ...CATALOGUE['unserializable-capture'].word({ path: 'this.store.socket', obstacle }),
    chain: [
      { step: 'this.save', file: 'src/job.ts', line: 9 },
      { step: 'this.store', file: 'src/job.ts', line: 7 },
      { step: '.socket', file: 'src/store.ts', line: 4, type: 'Socket' },
    ],
  };
  return renderDiagnostic(diagnostic, source);
}

/** A fixture's code, without the lines that only the test needs. */
function example(folder, name) {
  const file = fs.readdirSync(folder).find((file) => path.parse(file).name === name);
  const lines = fs.readFileSync(path.join(folder, file), 'utf8').split(/\r?\n/);
  const shown = lines.filter((line) => !/^\/\/ (at|chain|applies|gives):|\.\.\/support/.test(line));
  return fence('ts', shown.join('\n').trim());
}

function section([code, { summary, explanation, example: name }]) {
  const folder = path.join(FIXTURES, code, name);
  const parts = [`### ${code}`, `${summary} ${explanation}`, example(folder, 'before'), 'Fixed:'];
  return [...parts, example(folder, 'after'), TABLES[code]].filter(Boolean).join('\n\n');
}

function diagnosticsPage() {
  const codes = Object.entries(CATALOGUE);
  const overview = codes.map(([code, { severity, summary }]) => [`[\`${code}\`](#${code})`, severity, summary]);
  const runtime = Object.entries(RUNTIME_ERRORS).map(([code, { thrownBy, when, fix }]) => [
    `\`${code}\``,
    thrownBy,
    when,
    fix,
  ]);
  return `<!-- Written by "npm run docs" from src/diagnostics and __fixtures__/diagnostics. Edit those. -->

# Diagnostics

A diagnostic is raised when its closure's file is compiled, or by [\`enclose-ts check\`](command.md), and reads the same in every toolchain. It gives the position, the chain from the closure to the offending value, and a fix. Errors stop the build; warnings go to standard error.

${fence('text', sample())}

${table(['Code', 'Default', 'When'], overview)}

## Adopting step by step

The \`rules\` option sets a code to \`"error"\`, \`"warn"\` or \`"off"\` for the whole project:

${fence('json', '{ "rules": { "lost-write": "warn", "secret-capture": "error" } }')}

A comment on the line above a closure silences one code there, and the [manifest](manifest.md) records it:

${fence('ts', '// enclose-ignore secret-capture\nawait pool.map(urls, (url) => download(url, apiKey));')}

Neither changes what can travel: \`pack\` still checks every value on the sender.

## Build-time codes

In the examples, \`pool\` is from \`createPool()\` of \`enclose-ts/threads\`, and \`evaluate\` is an operator that cannot import, like Playwright's \`page.evaluate\`.

${codes.map(section).join('\n\n')}

## Run-time errors

What the build cannot see is thrown as an \`EncloseError\`, with one of these as its \`code\`.

${table(['Code', 'Thrown by', 'When', 'Fix'], runtime)}
`;
}

if (require.main === module) {
  fs.mkdirSync(path.dirname(PAGE), { recursive: true });
  fs.writeFileSync(PAGE, diagnosticsPage());
}

module.exports = { PAGE, diagnosticsPage };
