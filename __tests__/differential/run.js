// The differential test by itself: `node __tests__/differential/run.js`. It prints each failure as a fixture, then the
// counts as one line of JSON.
//
//   DIFFERENTIAL_FAMILY   what the programs are about: closures (the default), setup or values
//   DIFFERENTIAL_COUNT    how many programs
//   DIFFERENTIAL_SEED     which ones
//   DIFFERENTIAL_SHRINK   how many batches to spend on shrinking the first failure of each kind
//   DIFFERENTIAL_TARGETS  what Babel compiles for, such as "ie 11"
//   DIFFERENTIAL_BUG      a bug from bugs.js, to put into a copy of the package
const fc = require('fast-check');
const { plant } = require('./bugs');
const { generate, generateBatch, recipes } = require('./families');
const { openLaboratory } = require('./laboratory');
const { shrink } = require('./shrink');
const { FAILURES, PASSES } = require('./verdict');

const BATCH = 250;

function setting(name, usual) {
  const value = Number(process.env[`DIFFERENTIAL_${name}`] ?? usual);
  if (!Number.isSafeInteger(value) || value < 0) throw new Error(`DIFFERENTIAL_${name} must be a whole number.`);
  return value;
}

function printFailure({ verdict, kind, detail, recipe }) {
  const files = Object.entries(generate(recipe).sources).map(([file, text]) => `// ${file}\n${text}`);
  console.log(`=== ${verdict} (${kind})\n${detail.replace(/(?<=[a-z])_\d+/g, '')}\n\n${files.join('\n')}`);
}

async function main() {
  const [count, seed, rounds] = [setting('COUNT', 100), setting('SEED', 1), setting('SHRINK', 12)];
  const { DIFFERENTIAL_TARGETS: targets, DIFFERENTIAL_BUG: bug } = process.env;
  const counts = { programs: 0, ...Object.fromEntries([...PASSES, ...FAILURES].map((it) => [it, 0])), kinds: {} };
  const laboratory = openLaboratory({ targets, alter: bug ? (folder) => plant(bug, folder) : undefined });
  const seeds = fc.sample(fc.noBias(fc.integer()), { seed, numRuns: Math.ceil(count / BATCH) });
  try {
    for (const batchSeed of seeds) {
      const numRuns = Math.min(BATCH, count - counts.programs);
      for (const result of await laboratory.test(generateBatch(fc.sample(recipes, { seed: batchSeed, numRuns })))) {
        const kind = `${result.verdict} (${result.kind})`;
        counts.programs++;
        counts[result.verdict]++;
        counts.kinds[kind] = (counts.kinds[kind] ?? 0) + 1;
        if (!FAILURES.includes(result.verdict)) continue;
        printFailure(counts.kinds[kind] === 1 ? await shrink(laboratory, result, rounds) : result);
        process.exitCode = 1;
      }
      if (count > BATCH) console.error(`${counts.programs} of ${count} programs`);
    }
  } finally {
    await laboratory.close();
  }
  console.log(JSON.stringify(counts));
}

main();
