// Runs compiled fixtures and writes their outcomes to a file: `node fixtures-sender.js MODE FILE NAME=MODULE…`.
//
//   call       calls each closure in place
//   ship       sends each job to a new worker
//   ship-warm  sends each job to a worker that is new to its fixture, and that holds no set-up or package of another
const fs = require('node:fs');
const path = require('node:path');
const { pathToFileURL } = require('node:url');
const v8 = require('node:v8');
const { Worker } = require('node:worker_threads');
const { applyStages } = require('./fixtures-worker');

const TIME_LIMIT_MS = 30_000;

/** Workers that an earlier fixture has left as it found them. */
const idle = [];

function startWorker() {
  const workerData = { root: process.cwd() };
  const worker = new Worker(path.join(__dirname, 'fixtures-worker.js'), { workerData, execArgv: [] });
  // What a finished job has left running may throw.
  return worker.on('error', () => {});
}

/** Adds the worker to `reusable` if the job leaves it clean, and else ends it. */
async function sendToWorker(job, reusable) {
  let worker = idle.pop();
  if (!worker || worker.threadId === -1) worker = startWorker();
  let isKept = false;
  try {
    const { value, isClean } = await new Promise((resolve, reject) => {
      const fail = (message) => reject(Object.assign(new Error(message), { onWorker: true }));
      worker.once('message', resolve);
      worker.once('error', (error) => fail(error?.stack ?? error));
      worker.once('exit', () => fail('The worker ended with no result'));
      worker.setMaxListeners(0).postMessage(job);
    });
    isKept = isClean && reusable !== undefined;
    return value;
  } finally {
    if (isKept) reusable.push(worker);
    else await worker.terminate();
  }
}

async function outcomeOf(mode, load) {
  let bytes = 0;
  let jobs = 0;
  const reusable = mode === 'ship-warm' ? [] : undefined;
  globalThis.runJob = async (job) => {
    jobs += 1;
    if (mode === 'call') return structuredClone(await applyStages(job));
    bytes = Math.max(bytes, ...job.stages.map((stage) => stage.byteLength));
    return sendToWorker(job, reusable);
  };
  let timer;
  const timeout = new Promise(
    (_, reject) => (timer = setTimeout(reject, TIME_LIMIT_MS, new Error('It never finished'))),
  );
  try {
    const loaded = await load();
    const fixture = loaded.default?.main ? loaded.default : loaded;
    const value = await Promise.race([fixture.main(), timeout]);
    return structuredClone({ value, bytes, jobs, ...('expected' in fixture && { expected: fixture.expected }) });
  } catch (error) {
    return { error: { code: error?.code, message: error?.message, stack: error?.stack, onWorker: error?.onWorker } };
  } finally {
    clearTimeout(timer);
    idle.push(...(reusable ?? []));
  }
}

/** `loaders` holds, by fixture name, a function that loads the compiled input. */
async function runFixtures(mode, outcomesFile, loaders) {
  const outcomes = {};
  for (const [name, load] of Object.entries(loaders)) outcomes[name] = await outcomeOf(mode, load);
  await Promise.all(idle.splice(0).map((worker) => worker.terminate()));
  fs.writeFileSync(outcomesFile, v8.serialize(outcomes));
}

if (require.main === module) {
  const [mode, outcomesFile, ...modules] = process.argv.slice(2);
  const loaders = modules
    .map((pair) => pair.split('='))
    .map(([name, file]) => [name, () => import(pathToFileURL(file))]);
  runFixtures(mode, outcomesFile, Object.fromEntries(loaders)).then(() => process.exit());
}

module.exports = { runFixtures };
