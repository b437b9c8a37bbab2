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

function serve({ root }) {
  const runtime = createRequire(path.join(root, 'package.json')).resolve('enclose-ts');
  const { unpack } = require(runtime);
  const { appliedSetupCount } = require(path.join(runtime, '../internal'));
  const ownFolder = path.join(runtime, '../../..');
  const globalNames = () => Object.getOwnPropertyNames(globalThis).join();
  const otherModules = () => Object.keys(require.cache).filter((file) => !file.startsWith(ownFolder));
  const traces = () => [appliedSetupCount(), globalNames(), otherModules()].join();
  const untouched = traces();

  parentPort.on('message', async (job) => {
    const stages = await Promise.all(job.stages.map((bytes) => unpack(bytes)));
    const value = await applyStages({ ...job, stages });
    const leaked = otherModules().find((file) => file.startsWith(root) && !file.includes('node_modules'));
    if (leaked) throw new Error(`The worker loaded ${leaked}`);
    parentPort.postMessage({ value, isClean: traces() === untouched });
  });
}

if (!isMainThread && require.main === module) serve(workerData);

module.exports = { applyStages };
