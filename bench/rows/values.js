// Rows with value types, sent to a pool and back, against turning the values into strings and back by hand.
const assert = require('node:assert/strict');
const fs = require('node:fs');
const path = require('node:path');
const { createScratch } = require('../projects/scratch');
const { compare, interleave, runProcess } = require('../support/measure');

const DATES = { Date: 'a `Date`', Dayjs: 'a dayjs date', Luxon: 'a luxon date' };

function createProject() {
  const project = createScratch({ 'src/rows.ts': fs.readFileSync(path.join(__dirname, '../projects/value-rows.ts')) });
  for (const name of ['decimal.js', 'dayjs', 'luxon']) {
    const installed = path.join(__dirname, '../node_modules', name);
    fs.cpSync(installed, path.join(project.dir, 'node_modules', name), { recursive: true, dereference: true });
  }
  runProcess('build.js', ['enclose'], project.dir);
  return project;
}

function values(settings) {
  const project = createProject();
  const workload = (name) => () => runProcess('workload.js', ['out/enclose/rows.js', name], project.dir);
  return Object.entries(DATES).map(([kind, date]) => {
    const contenders = { ours: workload(`with${kind}`), byHand: workload(`with${kind}ByHand`) };
    const { ours, byHand } = interleave(settings, { rounds: 5, contenders });
    for (const { result } of [...ours, ...byHand]) assert.equal(result, byHand[0].result);
    const work = `\`pool.map\` over 100,000 rows with a Decimal and ${date}, against strings by hand`;
    return { work, atMost: 2, result: compare(ours, byHand, settings.clock) };
  });
}

module.exports = { values };
