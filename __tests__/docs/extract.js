// Turns the examples of a page into programs, each with what the page claims of it.
//
// A `ts` block is a program, and its last lines are claims: `// Captures: a, b`. Two sorts of block are not programs:
// one that starts with `// name.ts` is a file for others to import, and one that a `| Closure | Captures |` table
// follows is the set-up of that table's rows.
const fs = require('node:fs');
const path = require('node:path');

const REPOSITORY = path.join(__dirname, '../..');
const BLOCK = /^```ts\n([^]*?)^```\n(?:\n(\| Closure \| Captures \|.*\n(?:\|.*\n)+))?/gm;
const CLAIM = /^\/\/ (Captures|Left behind|Gives|Locally|Warning|Error|Throws): (.*)$/gm;

const readPage = (page) => fs.readFileSync(path.join(REPOSITORY, page), 'utf8');
const claimsIn = (text) => Object.fromEntries([...text.matchAll(CLAIM)].map(([, key, value]) => [key, value]));

function rowExample(setUp, row) {
  const [closure, outcome] = row.slice(2, -2).replaceAll('`', '').split(' | ');
  const claims = claimsIn(/^\w+: /.test(outcome) ? `// ${outcome}` : `// Captures: ${outcome}`);
  return { title: closure, code: `${setUp}await pool.run(${closure});\n`, claims };
}

/** Returns `{ examples: [{ title, code, claims }], files: { name: code } }`. */
function extractExamples(page) {
  const text = readPage(page);
  const examples = [];
  const files = {};
  for (const { 1: code, 2: table, index } of text.matchAll(BLOCK)) {
    const fileName = /^\/\/ (\w+\.ts)\n/.exec(code)?.[1];
    if (fileName) files[fileName] = code;
    else if (table) {
      const rows = table.trimEnd().split('\n').slice(2);
      examples.push(...rows.map((row) => rowExample(code, row)));
    } else {
      examples.push({ title: `line ${text.slice(0, index).split('\n').length}`, code, claims: claimsIn(code) });
    }
  }
  return { examples: examples.map((example) => ({ ...example, title: `${page}: ${example.title}` })), files };
}

module.exports = { REPOSITORY, extractExamples, readPage };
