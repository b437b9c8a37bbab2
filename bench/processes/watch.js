// In the generated project: a cold build, then edits to one file after another, each compiled by the same process.
const assert = require('node:assert/strict');
const fs = require('node:fs');
const { buildAll } = require('./build');
const { usage, usageSince } = require('./usage');

const build = buildAll('enclose');
const cold = usage();
const { jobSource } = require('../projects/jobs');

/** It changes all ten closures, gives two of them another capture, and adds a declaration. */
function timeEdit(index) {
  const edit = 1_000_000 + process.pid;
  const text = jobSource(index, { edit }).replaceAll('this.label + row.name', 'prefix + row.name');
  fs.writeFileSync(`src/job-${index}.ts`, `${text}export const prefix = 'p';\n`);
  const before = usage();
  const code = build(`job-${index}.ts`);
  const taken = usageSince(before);
  assert.equal(code.split(String(index * 10 + edit)).length - 1, 2, 'the local and the shipped code hold the edit');
  return taken;
}

const edits = [0, 20, 40, 60, 80, 100, 120, 140, 160].map(timeEdit);
console.log(JSON.stringify({ cold, edits }));
