// In the generated project: a cold build, then edits to one file after another, each compiled by the same process.
const assert = require('node:assert/strict');
const fs = require('node:fs');
const { buildAll } = require('./build');
const { usage, usageSince } = require('./usage');

const build = buildAll('enclose');
const cold = usage();
const { jobSource } = require('../projects/jobs');

function timeEdit(index, added = '') {
  const edit = 1_000_000 + process.pid;
  fs.writeFileSync(`src/job-${index}.ts`, jobSource(index, { edit }) + added);
  const before = usage();
  const code = build(`job-${index}.ts`);
  const taken = usageSince(before);
  assert.equal(code.split(String(index * 10 + edit)).length - 1, 2, 'the local and the shipped code hold the edit');
  return taken;
}

const numbers = [0, 40, 80, 120, 160].map((index) => timeEdit(index));
const declarations = [20, 60, 100].map((index) => timeEdit(index, `export const added${process.pid} = 1;\n`));
console.log(JSON.stringify({ cold, numbers, declarations }));
