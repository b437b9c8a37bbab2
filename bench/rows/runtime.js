// Run-time rows. Each sample is a fresh process that runs one export of a file in bench/programs/.
const assert = require('node:assert/strict');
const { createPrograms } = require('../projects/programs');
const { compare, interleave, runProcess } = require('../support/measure');

let project;
const programs = () => (project ??= createPrograms('typescript', 'ts-closure-transform', 'worklets'));

const workload = (tool, file, name) => () =>
  runProcess('workload.js', [`out/${tool}/${file}.js`, name], programs().dir);

/** `interleave`, for contenders that must all give the same result. */
function race(settings, plan) {
  const samples = interleave(settings, { rounds: 5, ...plan });
  const [first, ...others] = Object.values(samples).flat();
  assert.notEqual(first.result ?? null, null);
  for (const { result } of others) assert.deepEqual(result, first.result);
  return samples;
}

/** A row that compares two exports of one program. */
const duel = (work, atMost, file, ours, baseline, rounds) => (settings) => {
  const contenders = { ours: workload('enclose', file, ours), baseline: workload('enclose', file, baseline) };
  const samples = race(settings, { rounds, contenders });
  return [{ work, atMost, result: compare(samples.ours, samples.baseline, settings.clock) }];
};

function typedArray(settings) {
  const from = (name) => workload('enclose', 'large', name);
  const samples = race(settings, {
    contenders: { ours: from('packedSamples'), copied: from('clonedAndCopiedSamples') },
    peers: { view: from('clonedSamples') },
  });
  const cost = (name) => compare(samples[name], samples.copied, settings.clock);
  const peers = { '`v8` with a view into its payload': cost('view') };
  const work = 'A 100 MB typed array, against `v8` with a copy of its own';
  return [{ work, atMost: 1, result: cost('ours'), peers }];
}

function roundTrip(settings) {
  const samples = race(settings, {
    contenders: {
      ours: workload('enclose', 'round-trip', 'packed'),
      closureTransform: workload('ts-closure-transform', 'round-trip', 'serializeClosures'),
    },
    peers: { pulumi: workload('babel', 'round-trip', 'pulumi') },
  });
  const ratesOf = (name) => samples[name]?.map((sample) => ({ rate: 1000 / sample[settings.clock] }));
  const againstPeer = (name) => compare(ratesOf(name), ratesOf('closureTransform'), 'rate');
  const pulumi = samples.pulumi && compare(samples.pulumi, samples.closureTransform, settings.clock);
  const work = "`pack` + `unpack` + call, a new capture each time, against ts-closure-transform's rate";
  const peers = { 'Pulumi is slower than it by': pulumi };
  return [{ work, atLeast: 8, unit: 'a second', result: againstPeer('ours'), peers }];
}

function create(settings) {
  const MARKS = { enclose: 'enclose-ts/marks', worklets: '__workletHash', 'ts-closure-transform': '__closure' };
  for (const [tool, mark] of Object.entries(MARKS)) assert.ok(programs().read(`out/${tool}/create.js`).includes(mark));
  const WORK = {
    overLocal: 'Creating a marked closure that is never packed',
    overField: 'The same at an operator call that encloses a field',
  };
  return Object.entries(WORK).map(([name, work]) => {
    const from = (tool) => workload(tool, 'create', name);
    const samples = race(settings, {
      contenders: { ours: from('enclose'), unmarked: from('babel') },
      // A worklet loses its `this`.
      peers: {
        closureTransform: from('ts-closure-transform'),
        ...(name === 'overLocal' && { worklets: from('worklets') }),
      },
    });
    const cost = (contender) => compare(samples[contender], samples.unmarked, settings.clock);
    const peers = { worklets: cost('worklets'), 'ts-closure-transform': cost('closureTransform') };
    return { work, atMost: name === 'overLocal' ? 1.5 : 2, result: cost('ours'), peers };
  });
}

function load(settings) {
  const REPORT = 'const { user, system } = process.cpuUsage(); require("fs").writeSync(1, `${user + system}`);';
  programs().write({
    'out/empty.js': REPORT,
    'out/load.js': `if (!require('enclose-ts').pack) process.exit(1); ${REPORT}`,
  });
  const run = (file) => () => {
    const start = performance.now();
    const { status, stdout } = programs().node([file]);
    assert.equal(status, 0);
    return { ms: performance.now() - start, cpuMs: stdout / 1000 };
  };
  const contenders = { ours: run('out/load.js'), empty: run('out/empty.js') };
  const samples = interleave(settings, { rounds: 41, contenders });
  const work = "`require('enclose-ts')`, against an empty process";
  return [{ work, atMost: 1.2, result: compare(samples.ours, samples.empty, settings.clock) }];
}

module.exports = {
  'round-trip': roundTrip,
  records: duel('100,000 captured records, against `v8`', 1.2, 'large', 'packedRecords', 'clonedRecords', 5),
  'typed-array': typedArray,
  'hot-loop': duel('A hot loop with detached methods, against plain code', 1.05, 'hot-loop', 'shipped', 'plain', 7),
  create,
  map: duel('`pool.map`, CPU-bound, against a plain Piscina worker', 1.03, 'map', 'onPool', 'onPiscina', 5),
  'unused-table': duel('100 tasks beside a huge unused table, against none', 1.05, 'tasks', 'withTable', 'without', 7),
  require: load,
};
