// What set-up costs a small call. Each contender is a project of its own, so the baseline has none of it compiled in.
const assert = require('node:assert/strict');
const { createScratch } = require('../projects/scratch');
const { compare, interleave, runProcess } = require('../support/measure');

const program = (setup) => `
import Decimal from 'decimal.js';
import _ from 'lodash';
import { createPool } from 'enclose-ts/threads';
${setup}
const CALLS = 2000;

export function calls() {
  const pool = createPool({ threads: 1 });
  async function work() {
    let total = 0;
    for (let step = 0; step < CALLS; step++) total += await pool.run(() => new Decimal(step).plus(_.size([1])).toNumber());
    return total;
  }
  return { work, count: CALLS, finish: (total: number) => pool.close().then(() => total) };
}`;

const FIVE_STEPS = `
Decimal.set({ precision: 12 });
Decimal.set({ rounding: Decimal.ROUND_DOWN });
_.templateSettings.variable = 'data';
_.mixin({ twice: (n: number) => n * 2 });
(BigInt.prototype as any).toJSON = function (this: bigint) { return String(this); };`;

function build(setup, steps) {
  const project = createScratch({ 'src/calls.ts': program(setup) });
  runProcess('build.js', ['enclose'], project.dir);
  assert.equal(project.manifest().closures[0].setup?.length ?? 0, steps);
  assert.equal(project.read('out/enclose/calls.js').includes('.setup('), steps > 0);
  return () => runProcess('workload.js', ['out/enclose/calls.js', 'calls'], project.dir);
}

function setup(settings) {
  const samples = interleave(settings, { rounds: 7, contenders: { five: build(FIVE_STEPS, 5), none: build('', 0) } });
  for (const { result } of Object.values(samples).flat()) assert.equal(result, (2000 * 2001) / 2);
  const work = 'A small `pool.run` with five steps of set-up, against one in a project that has none';
  return [{ work, atMost: 1.2, result: compare(samples.five, samples.none, settings.clock) }];
}

module.exports = { setup };
