// What a recipe costs: on a pool against `perWorker`, and on the sender against a build without the plugin.
const assert = require('node:assert/strict');
const fs = require('node:fs');
const path = require('node:path');
const { createScratch } = require('../projects/scratch');
const { compare, interleave, runProcess } = require('../support/measure');

const DUELS = [
  ['1,000 small calls that use a zod schema, against `perWorker`', 1.2, 'byRecipe', ['enclose', 'byPerWorker']],
  [
    'Parsing on the sender with a schema that is shipped too, against plain code',
    1.05,
    'parsing',
    ['babel', 'parsing'],
  ],
  ['Filling an `LRUCache` that is shipped too, against plain code', 1.05, 'caching', ['babel', 'caching']],
];

function recipes(settings) {
  const project = createScratch({ 'src/work.ts': fs.readFileSync(path.join(__dirname, '../projects/recipe-work.ts')) });
  for (const name of ['lru-cache', 'zod']) {
    const [folder] = require.resolve(name).match(new RegExp(`^.*node_modules.${name}`));
    fs.cpSync(folder, path.join(project.dir, 'node_modules', name), { recursive: true });
  }
  for (const tool of ['babel', 'enclose']) runProcess('build.js', [tool], project.dir);
  const workload = (tool, name) => () => runProcess('workload.js', [`out/${tool}/work.js`, name], project.dir);
  return DUELS.map(([work, atMost, name, peer]) => {
    const contenders = { ours: workload('enclose', name), baseline: workload(...peer) };
    const { ours, baseline } = interleave(settings, { rounds: 5, contenders });
    for (const { result } of ours) assert.equal(result, baseline[0].result);
    return { work, atMost, result: compare(ours, baseline, settings.clock) };
  });
}

module.exports = { recipes };
