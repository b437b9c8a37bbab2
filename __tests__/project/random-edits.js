// random-edits.js SEED COUNT: edits src/ of the working directory, and throws once a plan differs from the cold one.
const assert = require('node:assert/strict');
const fs = require('node:fs');
const path = require('node:path');
const fc = require('fast-check');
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

const PROPERTY = /(?<=[\w)]\.)[a-z]\w*/g;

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
  word: (file, choice) => {
    const words = fs.readFileSync(file, 'utf8').match(PROPERTY) ?? [];
    replacing(PROPERTY, () => words[(choice >> 3) % words.length])(file, choice);
  },
  undo: (file) => fs.writeFileSync(file, originals.get(file) ?? fs.readFileSync(file)),
  restore: () => originals.forEach((text, file) => fs.existsSync(file) || fs.writeFileSync(file, text)),
  rename: (file) => fs.renameSync(file, path.join(path.dirname(file), `moved-${path.basename(file)}`)),
  delete: (file) => fs.rmSync(file),
};

const disk = new Disk(root);
const workspace = new Workspace(disk, root, {});
const originals = workspace.snapshots().own.texts;
const watcher = new Planner(disk, root);
const CACHE = path.join(root, 'node_modules/.cache');
const counts = { patched: { watcher: 0, newProcess: 0 }, analysed: 0 };

/** With the number of operator calls that were described for it. */
function planBy(planner, snapshot) {
  let described = 0;
  const planned = planner.plan(snapshot, (_done, total) => (described = total));
  return { ...planned, described };
}

const asData = ({ plan: { files, closures } }) => JSON.parse(JSON.stringify({ files, closures }));

function check(step) {
  disk.lookAgain();
  const snapshot = workspace.snapshots().own;
  const plans = { watcher: planBy(watcher, snapshot), newProcess: planBy(new Planner(disk, root), snapshot) };
  if (plans.watcher.analysis?.stored !== false) return;
  fs.rmSync(CACHE, { recursive: true, force: true });
  const cold = planBy(new Planner(disk, root), snapshot);
  for (const [who, planned] of Object.entries(plans)) {
    const message = `${who}, seed ${seed}, after ${step}`;
    assert.deepEqual({ [message]: asData(planned) }, { [message]: asData(cold) });
    const unwatched = cold.plan.dependencies.filter((it) => !planned.plan.dependencies.includes(it));
    assert.deepEqual(unwatched, [], message);
    if (planned.described < cold.described) counts.patched[who] += 1;
  }
  if (plans.watcher.described === cold.described) counts.analysed += 1;
  watcher.share(plans.watcher);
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
