const { spawnSync } = require('node:child_process');
const path = require('node:path');

/** Runs one of bench/processes/ and gives its report. `ms` is that of the whole process unless it reports its own. */
function runProcess(script, args, cwd) {
  const file = path.join(__dirname, '../processes', script);
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, [file, ...args], { cwd, encoding: 'utf8' });
  const ms = performance.now() - start;
  if (status !== 0) throw new Error(`${script} ${args.join(' ')} exited with ${status}:\n${stderr}`);
  return { ms, ...JSON.parse(stdout) };
}

/**
 * Runs each contender once a round, reversing the order each time so that drift falls on all alike.
 * Peers are slow, and leave after `peerRounds`. Gives each contender's samples by its name.
 */
function interleave(settings, { rounds, contenders, peers = {}, peerRounds = 3 }) {
  const samples = {};
  for (let round = 0; round < (settings.rounds || rounds); round++) {
    const entries = Object.entries({ ...contenders, ...(settings.peers && round < peerRounds && peers) });
    for (const [name, run] of round % 2 ? entries.reverse() : entries) (samples[name] ??= []).push(run());
  }
  return samples;
}

function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[sorted.length >> 1] + sorted[(sorted.length - 1) >> 1]) / 2;
}

/** Divides samples by the baseline's of the same round. Gives nothing for a contender that did not run. */
function compare(samples, baseline, key) {
  if (!samples) return undefined;
  const ratios = samples.map((sample, round) => sample[key] / baseline[round][key]);
  return {
    ratio: median(ratios),
    lowest: Math.min(...ratios),
    highest: Math.max(...ratios),
    value: median(samples.map((sample) => sample[key])),
    baseline: median(baseline.map((sample) => sample[key])),
  };
}

module.exports = { compare, interleave, median, runProcess };
