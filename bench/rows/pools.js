// The pools' rows. Each sample is a fresh process that runs one export of a file in bench/pools/.
const assert = require('node:assert/strict');
const fs = require('node:fs');
const path = require('node:path');
const { createScratch } = require('../projects/scratch');
const { compare, interleave, runProcess } = require('../support/measure');

const PROGRAMS = path.join(__dirname, '../pools');

let built;
function programs() {
  if (built) return built;
  const files = fs.readdirSync(PROGRAMS).map((name) => [`src/${name}`, fs.readFileSync(path.join(PROGRAMS, name))]);
  built = createScratch(Object.fromEntries(files));
  runProcess('build.js', ['enclose'], built.dir);
  return built;
}

/** Runs these exports of a program against each other. All must give the same result. */
function race(settings, file, names, rounds = 7) {
  const run = (name) => () => runProcess('workload.js', [`out/enclose/${file}.js`, name], programs().dir);
  const contenders = Object.fromEntries(names.map((name) => [name, run(name)]));
  const samples = interleave(settings, { rounds, contenders });
  const [first, ...others] = Object.values(samples).flat();
  assert.ok(first.result > 0);
  for (const { result } of others) assert.equal(result, first.result);
  return Object.values(samples);
}

const duel = (work, atMost, file, names) => (settings) => [
  { work, atMost, result: compare(...race(settings, file, names), settings.clock) },
];

const ratesOf = (samples, items, { clock }) => samples.map((sample) => ({ rate: (1000 * items) / sample[clock] }));

function tinyItems(settings) {
  const PEERS = { Piscina: 'tinyOnPiscina', Tinypool: 'tinyOnTinypool', workerpool: 'tinyOnWorkerpool' };
  const all = race(settings, 'threads', ['tinyOnPool', ...Object.values(PEERS)], 3);
  const [ours, ...others] = all.map((samples) => ratesOf(samples, 100_000, settings));
  const leads = others.map((rates) => compare(ours, rates, 'rate'));
  const peers = Object.fromEntries(Object.keys(PEERS).map((name, at) => [`against ${name}`, leads[at]]));
  const [result] = leads.toSorted((a, b) => a.ratio - b.ratio);
  const work = '100,000 tiny items through `map`, against the rate of the best of three pools with a task for each';
  return [{ work, atLeast: 10, unit: 'a second', result, peers }];
}

function streamRate(settings) {
  const rates = race(settings, 'threads', ['streamed', 'mapped']).map((samples) => ratesOf(samples, 200_000, settings));
  const work = "200,000 lines of JSON through `stream`, against `map`'s rate";
  return [{ work, atLeast: 0.9, percent: true, unit: 'a second', result: compare(...rates, 'rate') }];
}

function streamMemory(settings) {
  const stream = (rows) => () => {
    const report = JSON.parse(programs().node(['out/enclose/slow-reader.js', rows], { timeout: 0 }).stdout);
    assert.equal(report.bytes, rows * 1000);
    return report;
  };
  const { large, small } = interleave(settings, { rounds: 3, contenders: { large: stream(2e6), small: stream(2e5) } });
  const limit = large.map(() => ({ megabytes: 200 }));
  const work = 'Peak memory while 2 GB of rows stream to a slow reader, two threads included, against';
  return [
    { work: `${work} 200 MB`, atMost: 1, unit: 'MB', result: compare(large, limit, 'megabytes') },
    { work: `${work} a tenth of the rows`, atMost: 1.1, unit: 'MB', result: compare(large, small, 'megabytes') },
  ];
}

module.exports = {
  'tiny-items': tinyItems,
  'small-run': duel('One small `pool.run` after another, against a plain Piscina task', 1.15, 'threads', [
    'smallOnPool',
    'smallOnPiscina',
  ]),
  'small-job': duel('A small BullMQ call, against a plain BullMQ job', 1.2, 'queue', ['onPool', 'onBullmq']),
  share: duel('1,000 calls that share 10 MB, against Piscina workers that loaded it once', 1.5, 'threads', [
    'sharedOnPool',
    'sharedOnPiscina',
  ]),
  transfer: duel('100 MB to a thread and back, against Piscina with a transfer list', 1.2, 'threads', [
    'movedOnPool',
    'movedOnPiscina',
  ]),
  stream: streamRate,
  'stream-memory': streamMemory,
};
