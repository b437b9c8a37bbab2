// In the generated project: one ESLint lints unsaved edits, as in an editor, and the parser alone reads the same texts.
const assert = require('node:assert/strict');
const path = require('node:path');
const enclose = require(require.resolve('enclose-ts/eslint', { paths: ['.'] }));
const { Linter } = require('eslint');
const { parser } = require('typescript-eslint');
const { jobSource } = require('../projects/jobs');
const { usage, usageSince } = require('./usage');

const WARM_UP = 10;
const EDITS = 20;

const linter = new Linter();
const config = [{ files: ['**/*.ts'], languageOptions: { parser } }, enclose.configs.recommended];

/** Every other edit is one that must be reported. */
const FILES = {
  closures: (edit) => ({
    file: 'src/job-40.ts',
    text: jobSource(40, { edit }).replace('this.label + row.name', edit % 2 ? 'this.socket.bytesRead' : '$&'),
    expected: edit % 2 ? ['enclose-ts/unserializable-capture'] : [],
  }),
  plain: (edit) => ({
    file: 'src/job-40.ts',
    text: jobSource(40, { edit }).replaceAll('this.pool.map(rows, ', 'rows.filter('),
    expected: [],
  }),
};

function timed(work) {
  const before = usage();
  work();
  return usageSince(before);
}

function measure({ file, text, expected }) {
  const filePath = path.resolve(file);
  const parse = timed(() => parser.parseForESLint(text, { filePath, sourceType: 'module' }));
  const lint = timed(() => {
    const rules = linter.verify(text, config, filePath).map(({ ruleId }) => ruleId);
    assert.deepEqual(rules, expected);
  });
  return { parse, lint };
}

const session = (editOf) => Array.from({ length: WARM_UP + EDITS }, (_, edit) => measure(editOf(edit))).slice(WARM_UP);

console.log(JSON.stringify({ closures: session(FILES.closures), plain: session(FILES.plain) }));
