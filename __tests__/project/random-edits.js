// random-edits.js SEED COUNT: edits src/ of the working directory, and throws once a plan differs from the cold one.
const assert = require('node:assert/strict');
const fs = require('node:fs');
const path = require('node:path');
const fc = require('fast-check');
const analysis = require('../../dist/src/analysis');
const { Disk } = require('../../dist/src/files/disk');
const { Planner } = require('../../dist/src/project/planner');
const { Workspace } = require('../../dist/src/project/sources/workspace');

const [seed, numRuns] = process.argv.slice(2).map(Number);
const root = process.cwd();

const replacing = (pattern, replacement) => (file, choice) => {
  const text = fs.readFileSync(file, 'utf8');
  const matches = [...text.matchAll(pattern)];
  if (matches.length === 0) return;
  const { index, 0: found } = matches[choice % matches.length];
  fs.writeFileSync(file, text.slice(0, index) + replacement(found, choice) + text.slice(index + found.length));
};

const EDITS = {
  number: replacing(/(?<= )\d+\b/g, (_, choice) => choice),
  operator: replacing(/ [-+*/] /g, (_, choice) => ` ${'-+*/'[(choice >> 4) % 4]} `),
  string: replacing(/(?<=\+ ')[^'\n]*/g, (found) => `${found}, `),
  comment: replacing(/^/gm, () => '// A remark.\n'),
  spacing: replacing(/[{,] /g, (found) => `${found}\n    `),
  ignore: replacing(/^/gm, () => '// enclose-ignore unserializable-capture\n'),
  capture: replacing(/this\.\w+(?:\(x\))?/g, (_, choice) => ['this.idle(x)', 'this.pending', 'this.size'][choice % 3]),
  type: replacing(/(?<== )(?:\d+|Promise\.resolve\(1\))/g, (found) => (found > -1 ? 'Promise.resolve(1)' : '1')),
  line: replacing(/^.+\n/gm, () => ''),
  rename: (file) => fs.renameSync(file, path.join(path.dirname(file), `moved-${path.basename(file)}`)),
  delete: (file) => fs.rmSync(file),
};

let wholeAnalyses = 0;
const { createAnalyser } = analysis;
const sharedAnalyser = createAnalyser();
// The planners share their syntax trees, which hold nothing of a plan, to keep the run short.
analysis.createAnalyser = () => (input) => {
  if (!input.focus) wholeAnalyses += 1;
  return sharedAnalyser(input);
};

const disk = new Disk(root);
const workspace = new Workspace(disk, root, {});
const watcher = new Planner(disk, root);
const CACHE = path.join(root, 'node_modules/.cache');
const counts = { patched: { watcher: 0, newProcess: 0 }, analysed: 0 };
const asData = ({ plan }) => JSON.parse(JSON.stringify(plan));

function check(step) {
  disk.lookAgain();
  const snapshot = workspace.snapshots().own;
  const planBy = (planner) => {
    const before = wholeAnalyses;
    const planned = planner.plan(snapshot);
    return { ...planned, isWhole: wholeAnalyses > before };
  };
  const watched = planBy(watcher);
  if (watched.isWhole) counts.analysed += 1;
  else if (watched.analysis?.stored === false) {
    const plans = { watcher: watched, newProcess: planBy(new Planner(disk, root)) };
    fs.rmSync(CACHE, { recursive: true, force: true });
    const cold = planBy(new Planner(disk, root));
    assert.ok(cold.isWhole);
    for (const [who, planned] of Object.entries(plans)) {
      assert.deepEqual(asData(planned), asData(cold), `${who}, seed ${seed}, after ${step}`);
      if (!planned.isWhole) counts.patched[who] += 1;
    }
  }
  watcher.share(watched);
}

check('nothing');
const steps = fc.tuple(fc.constantFrom(...Object.keys(EDITS)), fc.nat(), fc.nat(9999));
let file;
for (const [kind, place, choice] of fc.sample(steps, { seed, numRuns, unbiased: true })) {
  const files = [...workspace.snapshots().own.texts.keys()];
  if (files.length === 0) break;
  // As people do, it often stays with one file.
  if (place % 3 > 0 || !files.includes(file)) file = files[(place >> 2) % files.length];
  EDITS[kind](file, choice);
  check(`"${kind}" in ${file}`);
}
console.log(JSON.stringify(counts));
