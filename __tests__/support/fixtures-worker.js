// The other side of a fixture: it has the runtime and the packages, and none of the fixture's code.
const { createRequire } = require('node:module');
const path = require('node:path');
const { isMainThread, parentPort, workerData } = require('node:worker_threads');

/** Passes each argument list through the stages in turn. */
async function applyStages({ stages, calls, countOnly }) {
  const results = [];
  for (let args of calls) {
    for (const stage of stages) args = [await stage(...args)];
    results.push(args[0]);
  }
  return countOnly ? [results.length] : results;
}

async function serve({ root, job }) {
  const { unpack } = createRequire(path.join(root, 'package.json'))('enclose-ts');
  const stages = await Promise.all(job.stages.map((bytes) => unpack(bytes)));
  const value = await applyStages({ ...job, stages });
  const leaked = Object.keys(require.cache).find((file) => file.startsWith(root) && !file.includes('node_modules'));
  if (leaked) throw new Error(`The worker loaded ${leaked}`);
  parentPort.postMessage(value);
}

if (!isMainThread && workerData?.job) serve(workerData);

module.exports = { applyStages };
